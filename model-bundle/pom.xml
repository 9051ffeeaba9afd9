<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.linepack</groupId>
    <artifactId>linepack</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>linepack-model</artifactId>
  <description>The records together with their readers. It holds no code: programs depend on it for both.</description>
  <dependencies>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-records</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
