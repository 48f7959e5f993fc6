<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>betaframe</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.betaframe.distribution</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- One unsigned jar, because class-data sharing passes over signed classes. -->
          <execution>
            <id>command-line</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="bundles" location="${project.build.directory}/repository/plugins"/>
                <property name="merged" location="${project.build.directory}/merged"/>
                <unzip dest="${merged}">
                  <fileset dir="${bundles}" includes="*.jar"/>
                  <patternset excludes="META-INF/*.SF META-INF/*.RSA META-INF/*.MF META-INF/versions/** module-info.class
                      META-INF/LICENSE* META-INF/NOTICE* about.html about_files/**"/>
                </unzip>
                <!-- Merged, the libraries' legal files would overwrite one another. Each gets a folder. -->
                <property name="root" location="../.."/>
                <copy todir="${merged}/META-INF"><fileset dir="${root}" includes="LICENSE NOTICE"/></copy>
                <java sourcefile="${root}/releng/licences/Licences.java" fork="true" failonerror="true">
                  <arg value="${root}"/><arg value="${bundles}"/><arg value="${merged}/META-INF/licences"/>
                </java>
                <concat destfile="${merged}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
                  <restrict>
                    <archives><zips><fileset dir="${bundles}" includes="org.eclipse.emf.*.jar"/></zips></archives>
                    <name name="plugin.properties"/>
                  </restrict>
                </concat>
                <jar destfile="${project.build.directory}/betaframe.jar" basedir="${merged}">
                  <manifest>
                    <attribute name="Main-Class" value="org.betaframe.cli.Main"/>
                    <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
                  </manifest>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
