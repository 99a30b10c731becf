package org.ramify.ui;

import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.spi.LoggingEvent;
import org.apache.log4j.spi.ThrowableInformation;
import org.eclipse.core.runtime.ILog;

/** Sends Xtext's warnings to the error log, since inside OSGi nothing else receives them. */
final class LanguageLog extends AppenderSkeleton {
  private final ILog log;

  private LanguageLog(ILog log) {
    this.log = log;
  }

  /** Leaves alone an Eclipse that has set up its own logging. */
  static void install(ILog log) {
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger xtext = Logger.getLogger("org.eclipse.xtext");
      xtext.setLevel(Level.WARN);
      xtext.addAppender(new LanguageLog(log));
    }
  }

  @Override
  protected void append(LoggingEvent event) {
    ThrowableInformation thrown = event.getThrowableInformation();
    log.warn(event.getRenderedMessage(), thrown == null ? null : thrown.getThrowable());
  }

  @Override
  public boolean requiresLayout() {
    return false;
  }

  @Override
  public void close() {}
}
