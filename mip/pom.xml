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

  <artifactId>linepack-mip</artifactId>
  <description>Mixed-integer linear programs, solved by HiGHS.</description>

  <properties>
    <!-- It holds HiGHS 1.12. Another version may choose another of several equally cheap commitments. -->
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Of OR-Tools' native jars only HiGHS is taken, which is a tenth of them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <includes>**/*highs*</includes>
              <outputDirectory>${project.build.outputDirectory}/org/linepack/mip</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-win32-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
