@echo off
rem Runs Bricard. JAVA_HOME names a Java of version 17 or later, and BRICARD_JAVA_OPTS holds options for it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "collector=-XX:+UseSerialGC"
set "chosen=x%BRICARD_JAVA_OPTS%"
if not "%chosen:GC=%"=="%chosen%" set "collector="
"%java%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData --enable-native-access=ALL-UNNAMED %collector% %BRICARD_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.bricard.server.cli.Main %*
if errorlevel 9009 echo bricard: running needs Java 17 or later. 1>&2 & exit /b 2
exit /b %errorlevel%
