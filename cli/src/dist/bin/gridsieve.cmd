@echo off
rem Starts gridsieve. JAVA_HOME picks the Java, and JAVA_OPTS adds options such as -Xmx16g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0java.options" "-Dgridsieve.plugins=%~dp0..\plugins" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.gridsieve.cli.Main %*
exit /b %ERRORLEVEL%
