<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thalweg-bench</artifactId>
  <description>Times the solvers and the product beside other programs, and fuzzes the parsers. Not part of the main jar.</description>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>thalweg-app</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>bench</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.thalweg.bench.internal.Main</mainClass>
            </manifest>
            <!-- The solvers that are timed are those of the jar that users run. -->
            <manifestEntries>
              <Class-Path>../../app/target/thalweg.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
