<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.betaframe.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <nullaway>OFF</nullaway>
    <skipWindowTests>false</skipWindowTests>
  </properties>

  <dependencies>
    <!-- Only for the order of the build: window tests wait by the clock, so they want a quiet machine. -->
    <dependency>
      <groupId>org.betaframe</groupId><artifactId>org.betaframe.acceptance</artifactId><version>${project.version}</version>
      <type>pom</type><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.betaframe.workbench</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skipTests>${skipWindowTests}</skipTests>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <trimStackTrace>false</trimStackTrace>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <argLine>-Dfile.encoding=UTF-8</argLine>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
