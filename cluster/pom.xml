<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thalweg-cluster</artifactId>
  <description>Runs sweeps on Apache Spark. Not part of the main jar.</description>

  <properties>
    <app.target>${project.basedir}/../app/target</app.target>
  </properties>

  <dependencies>
    <!-- Without the libraries that would displace the versions which Spark asks for. -->
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>thalweg-app</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>commons-io</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-codec</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The plain jar travels inside this one, and computes the runs. -->
      <resource>
        <directory>${app.target}</directory>
        <targetPath>org/thalweg/cluster/internal</targetPath>
        <includes>
          <include>thalweg.jar</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Spark stays outside the jar: spark-submit brings its own, and java -jar finds this copy by the manifest. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.thalweg.app.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>jars/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <Implementation-Version>${project.version}</Implementation-Version>
              <Add-Opens>java.base/java.lang java.base/java.lang.invoke java.base/java.nio java.base/sun.nio.ch</Add-Opens>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- The driver is the whole command, with those libraries renamed of which a Spark installation has its own. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/thalweg-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>org.thalweg:thalweg-cluster</include>
                </includes>
              </artifactSet>
              <extraJars>
                <extraJar>${app.target}/thalweg.jar</extraJar>
              </extraJars>
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.thalweg.shaded.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.thalweg.shaded.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.locationtech.jts</pattern>
                  <shadedPattern>org.thalweg.shaded.jts</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer" />
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
