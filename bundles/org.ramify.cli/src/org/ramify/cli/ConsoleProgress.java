package org.ramify.cli;

import com.google.common.base.Ascii;
import java.util.Timer;
import java.util.TimerTask;
import org.ramify.analysis.Progress;

/** Shows what a command is doing once it has taken a while. Ctrl+C ends it. */
final class ConsoleProgress implements Progress, AutoCloseable {
  static final String ERASE_LINE = "\r\u001B[K";

  private final Console console;
  private final Timer timer = new Timer("progress", true);
  private final long start = System.nanoTime();
  private volatile String activity = "Starting";
  private volatile double fraction = Double.NaN;

  ConsoleProgress(Console console) {
    this.console = console;
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            try {
              show();
            } catch (OutOfMemoryError full) {
              // The command's own thread reports it.
              cancel();
            }
          }
        };
    timer.schedule(tick, console.terminal() ? 1500 : 5000, console.terminal() ? 250 : 5000);
  }

  @Override
  public void report(String newActivity, double newFraction) {
    activity = newActivity;
    fraction = newFraction;
  }

  @Override
  public void close() {
    timer.cancel();
    if (console.terminal()) {
      console.err().print(ERASE_LINE);
      console.err().flush();
    }
  }

  private void show() {
    String share = Double.isNaN(fraction) ? "" : ", " + Math.round(100 * fraction) + "%";
    String line =
        Ascii.truncate(activity, 60, "...")
            + share
            + " ("
            + (System.nanoTime() - start) / 1_000_000_000
            + " s)";
    synchronized (console.err()) {
      console.err().print(console.terminal() ? ERASE_LINE + line : line + System.lineSeparator());
      console.err().flush();
    }
  }
}
