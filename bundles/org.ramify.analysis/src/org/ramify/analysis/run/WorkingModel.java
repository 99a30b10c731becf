package org.ramify.analysis.run;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Response;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.check.CoreChecks;
import org.ramify.analysis.registry.Contribution;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Mitigation;
import org.ramify.model.Model;
import org.ramify.model.Scenario;
import org.ramify.model.Slot;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** The {@link Context} that contributions are given. */
final class WorkingModel implements Context {
  private final Study study;
  private final ModelSet models;
  private final List<Model> own;
  private final Map<EObject, EObject> copies;
  private final Scenario scenario;
  private final List<Mitigation> mitigations;
  private final Evaluator evaluator;
  private final Settings settings;
  private final Progress progress;
  private final boolean isTrial;
  private final Map<Object, Object> cache = new ConcurrentHashMap<>();
  private final Set<Object> underWay = ConcurrentHashMap.newKeySet();
  private final List<Finding> findings = new ArrayList<>();

  private WorkingModel(
      Study study,
      ModelSet models,
      Map<EObject, EObject> copies,
      Scenario scenario,
      List<Mitigation> mitigations) {
    this.study = study;
    this.models = models;
    this.own = models.own();
    this.copies = copies;
    this.scenario = scenario;
    this.mitigations = mitigations;
    this.evaluator = new Evaluator();
    this.settings = study.settings();
    this.progress = study.progress();
    this.isTrial = false;
  }

  private WorkingModel(WorkingModel base, Evaluator evaluator, Settings settings) {
    this.study = base.study;
    this.models = base.models;
    this.own = base.own;
    this.copies = base.copies;
    this.scenario = base.scenario;
    this.mitigations = base.mitigations;
    this.evaluator = evaluator;
    this.settings = settings;
    this.isTrial = true;
    this.progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return base.progress.isCancelled();
          }
        };
  }

  /** The models just as they are, with nothing derived. */
  static WorkingModel asWritten(Study study) {
    return new WorkingModel(study, study.models(), Map.of(), null, List.of());
  }

  /** The models with changes applied and derived parts filled in; a copy only if need be. */
  static WorkingModel prepare(Study study, Scenario scenario, List<Mitigation> mitigations) {
    WorkingModel written = asWritten(study);
    if (scenario == null
        && mitigations.isEmpty()
        && written.all(Element.class).stream().noneMatch(Derivations::isDerived)) {
      return written;
    }
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    List<Model> all = List.copyOf(copies.copyAll(study.models().all()));
    copies.copyReferences();
    copies.forEach((original, copy) -> Locations.attachOriginal(copy, original));
    ModelSet models = new ModelSet(all.subList(0, study.models().inputs().size()), all);
    Supplier<WorkingModel> view =
        () -> new WorkingModel(study, models, copies, scenario, mitigations);
    List<Finding> findings = new ArrayList<>();
    try {
      if (scenario != null) {
        Changes.apply((Scenario) copies.get(scenario));
      }
      mitigations.forEach(m -> Changes.apply(((Mitigation) copies.get(m)).getChanges()));
    } catch (ModelException e) {
      findings.add(Finding.of(e));
    }
    if (scenario != null || !mitigations.isEmpty()) {
      CoreChecks.errors(models.own(), findings::add);
    }
    if (findings.isEmpty() && Derivations.apply(view, findings::add)) {
      CoreChecks.errors(models.own(), findings::add);
    }
    WorkingModel prepared = view.get();
    prepared.findings.addAll(findings);
    return prepared;
  }

  /** What preparing this model brought up. */
  List<Finding> findings() {
    return findings;
  }

  /** This model, unless preparing it failed. */
  WorkingModel orThrow() {
    findings.stream().filter(Finding::isError).findFirst().ifPresent(Responses::raise);
    return this;
  }

  /** A view for one trial of a study: other values, one thread, no progress of its own. */
  WorkingModel forTrial(Evaluator values, boolean probabilityOnly) {
    return new WorkingModel(
        this,
        values,
        new Settings(
            settings.missionTime(), settings.seed(), 1, probabilityOnly, settings.options()));
  }

  boolean isTrial() {
    return isTrial;
  }

  /** A trial's values belong to this copy of the model, and would not reach another. */
  private static ModelException noChangeInTrial(Element change) {
    return new ModelException(
        change,
        "nested-change",
        "a result that itself applies "
            + Names.of(change)
            + " cannot be drawn or varied; study the result that it rests on");
  }

  /** The models, libraries too. */
  List<Model> everything() {
    return models.all();
  }

  @Override
  public List<Model> inputs() {
    return models.inputs();
  }

  @Override
  public List<Model> models() {
    return own;
  }

  @Override
  public <T extends Element> List<T> all(Class<T> type) {
    Element[] found =
        cached(
            List.of(WorkingModel.class, type),
            Element[].class,
            () ->
                (type == Element.class ? ModelSet.elements(own) : all(Element.class))
                    .stream().filter(type::isInstance).toArray(Element[]::new));
    return Lists.transform(Collections.unmodifiableList(Arrays.asList(found)), type::cast);
  }

  @Override
  public <T extends Element> List<T> allBeside(Element element, Class<T> type) {
    Model home = (Model) EcoreUtil.getRootContainer(element);
    Set<EObject> files = new HashSet<>();
    own.stream().filter(model -> ModelSet.areOneModel(model, home)).forEach(files::add);
    return all(type).stream().filter(e -> files.contains(EcoreUtil.getRootContainer(e))).toList();
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public OptionalDouble missionTime(Expression stated) {
    return settings.missionTime().isPresent() ? settings.missionTime() : evaluator.optional(stated);
  }

  @Override
  public Optional<Scenario> scenario() {
    return Optional.ofNullable(scenario).map(this::counterpart);
  }

  @Override
  public Context under(Scenario other) {
    if (isTrial) {
      if ((other == null ? null : Locations.original(other)) != scenario) {
        throw noChangeInTrial(other != null ? other : scenario);
      }
      return this;
    } else if (mitigations.isEmpty()) {
      return study.prepared(other).orThrow();
    }
    return prepare(study, other == null ? null : (Scenario) Locations.original(other), mitigations)
        .orThrow();
  }

  @Override
  public Context with(Mitigation mitigation) {
    if (isTrial) {
      throw noChangeInTrial(mitigation);
    }
    List<Mitigation> more = new ArrayList<>(mitigations);
    more.add((Mitigation) Locations.original(mitigation));
    return prepare(study, scenario, more).orThrow();
  }

  @Override
  @SuppressWarnings("unchecked") // A copy is of its original's class.
  public <T extends EObject> T counterpart(T object) {
    EObject original = Locations.original(object);
    return (T) copies.getOrDefault(original, original);
  }

  @Override
  public List<Result> results(Element subject) {
    return Analyses.applicable(subject, this).stream().map(a -> result(a, subject)).toList();
  }

  Result result(Contribution analysis, Element subject) {
    List<Object> key = List.of(analysis, subject);
    return cached(
        key,
        Result.class,
        () -> {
          if (!underWay.add(List.of(key, Thread.currentThread()))) {
            throw new ModelException(
                subject, "cycle", "the result of " + Names.of(subject) + " depends on itself");
          }
          try {
            return Analyses.run(analysis, subject, this);
          } finally {
            underWay.remove(List.of(key, Thread.currentThread()));
          }
        });
  }

  @Override
  public Response response(Slot result) {
    return Responses.find(counterpart(result), null, this);
  }

  @Override
  public <T> T cached(Object key, Class<T> type, Supplier<T> work) {
    // Not computeIfAbsent: the work may itself ask for something cached.
    Object value = cache.get(key);
    if (value == null) {
      cache.putIfAbsent(key, work.get());
      value = cache.get(key);
    }
    return type.cast(value);
  }
}
