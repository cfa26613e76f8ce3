<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fluence</groupId>
    <artifactId>fluence-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>imageio-openexr</artifactId>
  <name>Fluence OpenEXR plugin</name>
  <description>A pure-Java OpenEXR plugin for javax.imageio.</description>

  <properties>
    <!-- A damaged file must be refused within this heap, whatever its header claims. -->
    <test.jvmOptions>-Xmx256m -Djava.awt.headless=true</test.jvmOptions>
  </properties>
</project>
