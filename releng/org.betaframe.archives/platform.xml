<?xml version="1.0" encoding="UTF-8"?>
<!-- For "try": a p2 repository of source/plugins, with an EMF of 2025, which is older than the update site's. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.betaframe</groupId>
  <artifactId>platform</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <build>
    <defaultGoal>dependency:copy tycho-p2-extras:publish-features-and-bundles</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>source/plugins</outputDirectory>
          <artifactItems>
            <item><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version></item>
            <item><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version></item>
            <item><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version></item>
          </artifactItems>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>4.0.13</version>
        <configuration>
          <sourceLocation>${basedir}/source</sourceLocation>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
