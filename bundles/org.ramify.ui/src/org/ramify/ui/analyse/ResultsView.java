package org.ramify.ui.analyse;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.dsl.ide.workspace.Snapshot;
import org.ramify.ui.Actions;
import org.ramify.ui.BackgroundWork;
import org.ramify.ui.Follower;
import org.ramify.ui.Icons;
import org.ramify.ui.RamifyPlugin;
import org.ramify.ui.Reveal;

/** Runs analyses, lists their results, and marks those whose model has changed since. */
public final class ResultsView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.ramify.ui.results";

  private final List<Outcome> outcomes = new CopyOnWriteArrayList<>();
  private Set<Fingerprint> outdated = Set.of();
  private Follower<Set<Fingerprint>> follower;
  private TableViewer list;
  private ResultPane pane;
  private Action stop;
  private Action again;
  private int running;

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    list = new TableViewer(sash, SWT.SINGLE | SWT.FULL_SELECTION);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    list.setInput(outcomes);
    list.addSelectionChangedListener(event -> showSelected());
    list.addDoubleClickListener(
        event -> selected().ifPresent(outcome -> Reveal.object(outcome.result().subject())));
    list.getControl()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.character == SWT.DEL) {
                removeSelected();
              }
            });
    MenuManager menu = new MenuManager();
    menu.add(Actions.of("&Remove", null, this::removeSelected));
    list.getControl().setMenu(menu.createContextMenu(list.getControl()));
    pane = new ResultPane(sash);
    sash.setWeights(26, 74);
    again = Actions.of("Run Again", Icons.descriptor("analyse"), this::runAgain);
    stop =
        Actions.of(
            "Cancel the Running Analyses",
            Icons.descriptor("stop"),
            () -> Job.getJobManager().cancel(this));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(again);
    tools.add(stop);
    tools.add(
        Actions.of(
            "Remove All Results",
            PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(ISharedImages.IMG_ELCL_REMOVEALL),
            this::clear));
    follower =
        new Follower<>(
            "Compare results with the model", progress -> findOutdated(), this::markOutdated);
    countRunning(0);
    showSelected();
  }

  @Override
  public void setFocus() {
    list.getControl().setFocus();
  }

  @Override
  public void dispose() {
    Job.getJobManager().cancel(this);
    if (follower != null) {
      follower.stop();
    }
    super.dispose();
  }

  /** Starts a job. Its first result is selected when it arrives. */
  void run(Request request) {
    run(request, true);
  }

  /** Runs the selected result again, and all that are outdated. */
  private void runAgain() {
    Map<Request, List<Offer>> batches = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      if (outdated.contains(outcome.inputs()) || selected().orElse(null) == outcome) {
        Request batch =
            new Request(outcome.request().path(), List.of(), outcome.request().choices());
        batches.computeIfAbsent(batch, key -> new ArrayList<>()).add(outcome.offer());
      }
    }
    batches.forEach(
        (batch, offers) -> run(new Request(batch.path(), offers, batch.choices()), false));
  }

  private void run(Request request, boolean selectFirst) {
    Snapshot snapshot = RamifyPlugin.models().privateSnapshot();
    AtomicBoolean first = new AtomicBoolean(selectFirst);
    Job job =
        new BackgroundWork<>(
            "Analyse " + request.path().getFileName(),
            this,
            progress -> {
              request.run(
                  snapshot,
                  announced(progress),
                  outcome -> whileOpen(() -> add(outcome, first.getAndSet(false))));
              return request;
            },
            done -> {});
    job.addJobChangeListener(
        IJobChangeListener.onDone(event -> whileOpen(() -> finished(event.getResult()))));
    countRunning(1);
    getSite().getService(IWorkbenchSiteProgressService.class).schedule(job);
  }

  private void whileOpen(Runnable action) {
    BackgroundWork.inUi(
        () -> {
          if (!list.getControl().isDisposed()) {
            action.run();
          }
        });
  }

  private void add(Outcome outcome, boolean select) {
    int place = Iterables.indexOf(outcomes, old -> old.isReplacedBy(outcome));
    boolean wasSelected = place >= 0 && selected().orElse(null) == outcomes.get(place);
    if (place >= 0) {
      outcomes.set(place, outcome);
    } else {
      outcomes.add(outcome);
    }
    list.refresh();
    if (select || wasSelected) {
      list.setSelection(new StructuredSelection(outcome), true);
    }
    follower.refresh();
  }

  private void removeSelected() {
    selected().ifPresent(outcomes::remove);
    list.refresh();
    showSelected();
  }

  private void clear() {
    outcomes.clear();
    list.refresh();
    showSelected();
  }

  private void finished(IStatus status) {
    countRunning(-1);
    if (running == 0 && status.matches(IStatus.CANCEL)) {
      setContentDescription("Cancelled.");
    }
  }

  /** Passes progress on, and names each new activity above the results. */
  private Progress announced(Progress progress) {
    AtomicReference<String> last = new AtomicReference<>();
    return new Progress() {
      @Override
      public void report(String activity, double fraction) {
        progress.report(activity, fraction);
        String text =
            Double.isNaN(fraction) ? activity : activity + ", " + (int) (100 * fraction) + "%";
        if (!text.equals(last.getAndSet(text))) {
          whileOpen(() -> setContentDescription(text + ". The red square cancels."));
        }
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  private void countRunning(int change) {
    running += change;
    stop.setEnabled(running > 0);
    setContentDescription(running > 0 ? "Running. The red square cancels." : "");
  }

  private Set<Fingerprint> findOutdated() {
    Snapshot now = RamifyPlugin.models().privateSnapshot();
    return outcomes.stream()
        .map(Outcome::inputs)
        .distinct()
        .filter(inputs -> !inputs.matches(now))
        .collect(Collectors.toSet());
  }

  private void markOutdated(Set<Fingerprint> found) {
    if (!found.equals(outdated)) {
      outdated = found;
      list.refresh();
      showSelected();
    }
  }

  private Optional<Outcome> selected() {
    return Optional.ofNullable((Outcome) list.getStructuredSelection().getFirstElement());
  }

  private void showSelected() {
    again.setEnabled(selected().isPresent());
    pane.show(
        selected().orElse(null),
        selected().filter(outcome -> outdated.contains(outcome.inputs())).isPresent());
  }

  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Outcome outcome = (Outcome) element;
      StyledString text = new StyledString();
      if (outdated.contains(outcome.inputs())) {
        text.append("(outdated) ", StyledString.DECORATIONS_STYLER);
      }
      return text.append(outcome.offer().subjectName())
          .append(
              outcome.conditions().isEmpty() ? "" : " " + outcome.conditions(),
              StyledString.COUNTER_STYLER)
          .append("  " + outcome.result().title(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return ((Outcome) element)
          .result().findings().stream()
              .map(Finding::severity)
              .filter(severity -> severity != Finding.Severity.INFO)
              .min(Comparator.naturalOrder())
              .map(Icons::of)
              .orElse(Icons.image("results"));
    }
  }
}
