<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fluence</groupId>
    <artifactId>fluence-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>course</artifactId>
  <name>Fluence course kit</name>
  <description>Six photon-mapping assignments, and their grader.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>kdtree-gpu</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.19.2</version>
    </dependency>
    <dependency>
      <groupId>dev.fluence</groupId>
      <artifactId>kernels</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Stubs are cut from the solutions' text, and students get the text of the API to read. -->
      <resource>
        <directory>src/main/java/dev/fluence/course</directory>
        <targetPath>dev/fluence/course/sources</targetPath>
        <includes>
          <include>api/*.java</include>
          <include>solution/*.java</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
