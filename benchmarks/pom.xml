<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fluence</groupId>
    <artifactId>fluence-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <name>Fluence benchmarks</name>
  <description>Races against other libraries. Start them with benchmarks/run.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>kdtree-gpu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>photon-map</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>scene-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tinspin</groupId>
      <artifactId>tinspin-indexes</artifactId>
      <version>2.1.3</version>
    </dependency>
    <dependency>
      <groupId>org.ddogleg</groupId>
      <artifactId>ddogleg</artifactId>
      <version>0.23.4</version>
    </dependency>
    <dependency>
      <groupId>net.imglib2</groupId>
      <artifactId>imglib2</artifactId>
      <version>7.1.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
