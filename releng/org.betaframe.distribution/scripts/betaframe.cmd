@echo off
rem Runs the Betaframe command line. Needs Java 17 or later. It prints UTF-8: "chcp 65001" shows it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseParallelGC -XX:-UsePerfData -XX:MaxInlineLevel=4 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 %JAVA_OPTS% -jar "%~dp0betaframe.jar" %*
exit /b %errorlevel%
