@echo off
rem Starts Nomen. JAVA_HOME chooses the Java, and NOMEN_JAVA_OPTS adds options such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (echo nomen: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2 & exit /b 1)
rem Nomen writes UTF-8.
chcp 65001 >nul <nul
"%JAVA%" -Dfile.encoding=UTF-8 %NOMEN_JAVA_OPTS% -jar "%~dp0..\nomen.jar" %*
exit /b %ERRORLEVEL%
