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

  <artifactId>linepack-day-ahead</artifactId>
  <description>The day-ahead planner: both subproblems, IV-ADMM, certification and deliverability.</description>

  <dependencies>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-mip</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-schemas</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-gas-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linepack</groupId>
      <artifactId>linepack-records</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
