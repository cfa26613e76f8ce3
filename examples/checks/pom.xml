<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fluence</groupId>
    <artifactId>fluence-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>example-checks</artifactId>
  <name>Fluence example checks</name>
  <description>Runs the examples and the archive as their users would.</description>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>ten-lines</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>example</groupId>
      <artifactId>tree</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>example</groupId>
      <artifactId>integrator</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>example</groupId>
      <artifactId>jmonkey</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>scene-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The examples have no parent, so their types are checked from here. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/../ten-lines/src/main/java</root>
                    <root>${project.basedir}/../tree/src/main/java</root>
                    <root>${project.basedir}/../integrator/src/main/java</root>
                    <root>${project.basedir}/../jmonkey/src/main/java</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/checked-examples</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
