package org.ramify.ui;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** The life cycle of the workbench bundle. */
public final class RamifyPlugin extends AbstractUIPlugin {
  /** The symbolic name of this bundle. */
  public static final String ID = "org.ramify.ui";

  private static RamifyPlugin instance;

  private OpenModels models;

  /** The running bundle. */
  public static RamifyPlugin instance() {
    return instance;
  }

  /** The models as the editors have them. */
  public static OpenModels models() {
    return instance.models;
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    instance = this;
    LanguageLog.install(getLog());
    Dropins.install(context, getLog());
    models = new OpenModels();
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Job.getJobManager().cancel(BackgroundWork.FAMILY);
    models.close();
    super.stop(context);
  }
}
