<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fluence</groupId>
    <artifactId>fluence-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fluence-bom</artifactId>
  <packaging>pom</packaging>
  <name>Fluence BOM</name>
  <description>One version for all of Fluence's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.fluence</groupId>
        <artifactId>renderer-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fluence</groupId>
        <artifactId>kernels</artifactId>
        <version>${project.version}</version>
      </dependency>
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
        <artifactId>imageio-openexr</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.fluence</groupId>
        <artifactId>scene-io</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
