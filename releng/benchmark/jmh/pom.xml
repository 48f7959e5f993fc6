<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside the Tycho build. `releng/benchmark/run jmh` compiles it against betaframe.jar and runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.betaframe</groupId>
  <artifactId>jmh</artifactId>
  <version>0.1.0-SNAPSHOT</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <jmh.version>1.37</jmh.version>
    <betaframe.jar>${project.basedir}/../../../.cache/cli/betaframe.jar</betaframe.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.betaframe</groupId>
      <artifactId>betaframe</artifactId>
      <version>${project.version}</version>
      <scope>system</scope>
      <systemPath>${betaframe.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <excludeScope>system</excludeScope>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
