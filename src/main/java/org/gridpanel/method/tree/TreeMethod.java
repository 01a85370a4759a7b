package org.gridpanel.method.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Result;
import org.gridpanel.io.file.XmlElement;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.Borrowing;
import org.gridpanel.method.BorrowsFigures;
import org.gridpanel.method.ExchangesFiles;
import org.gridpanel.method.ModelReader;
import org.gridpanel.method.ModelWriter;
import org.gridpanel.method.OffersTemplates;
import org.gridpanel.method.RanksSubjects;
import org.gridpanel.method.Template;
import org.gridpanel.method.WeighsGaps;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.PooledAnswers;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.Correction;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;
import org.gridpanel.method.tree.engine.CompiledTree;
import org.gridpanel.method.tree.engine.EventValues;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.format.BorrowedLine;
import org.gridpanel.method.tree.format.IfThenTable;
import org.gridpanel.method.tree.format.NodeRows;
import org.gridpanel.method.tree.format.ObservationTable;
import org.gridpanel.method.tree.format.OpenPsaWriter;
import org.gridpanel.method.tree.format.TreeBuilder;
import org.gridpanel.method.tree.format.TreeNodeTable;
import org.gridpanel.method.tree.model.Tree;
import org.gridpanel.method.tree.model.TreeGaps;
import org.gridpanel.method.tree.model.TreeModel;
import org.gridpanel.method.tree.model.TreeNode;
import org.gridpanel.method.tree.model.TreeQuestions;
import org.gridpanel.method.tree.model.TreeRules;
import org.gridpanel.method.tree.model.Vocabulary;
import org.gridpanel.method.tree.model.WiringFaults;
import org.gridpanel.method.tree.result.Importance;
import org.gridpanel.method.tree.result.TreeFindings;

/** Risk trees: the panel rates basic events, and gates carry their probabilities to the top. */
public record TreeMethod()
    implements WeighsGaps<TreeModel>,
        RanksSubjects<TreeModel>,
        OffersTemplates<TreeModel>,
        ExchangesFiles<TreeModel>,
        BorrowsFigures<TreeModel> {
  private static final PoolingSettings STANDARD = new PoolingSettings(Pooling.ROUGH, Revision.NONE);
  private static final int MOST_GAPS = 20;

  /** A server shares its memory with other work, so it gives up sooner than the command line. */
  private static final int STUDY_NODE_LIMIT = 8_000_000;

  /** The share of the progress bar for compiling, whose length nobody can tell beforehand. */
  private static final double COMPILING = 0.5;

  @Override
  public String key() {
    return "tree";
  }

  @Override
  public String title() {
    return "Risk tree";
  }

  @Override
  public String purpose() {
    return "Work out how likely an accident is from its causes, joined by AND and OR. Experts rate"
        + " the causes in words, and you see which of them matter most.";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(RankComparison.unanimity("ranking.rank"));
  }

  @Override
  public Class<TreeModel> modelType() {
    return TreeModel.class;
  }

  @Override
  public TreeModel emptyModel() {
    return TreeModel.empty(Vocabulary.STANDARD);
  }

  @Override
  public List<String> gaps(TreeModel model) {
    return TreeGaps.of(model).stream().limit(MOST_GAPS).map(WiringFaults.Fault::cause).toList();
  }

  /** The panel's own view of the top event is only a check. */
  @Override
  public Set<String> dispensable(TreeModel model) {
    return model.nodes().stream().map(TreeQuestions::overall).collect(Collectors.toSet());
  }

  /** Without a loss the events are still ranked, but not without a probability or a factor. */
  @Override
  public Set<String> indispensable(TreeModel model) {
    Set<String> ids =
        questions(model).stream().map(Question::id).collect(Collectors.toCollection(HashSet::new));
    ids.removeAll(dispensable(model));
    model.nodes().forEach(node -> ids.remove(TreeQuestions.loss(node)));
    return ids;
  }

  @Override
  public List<Question> questions(TreeModel model) {
    return TreeQuestions.of(model);
  }

  @Override
  public List<ModelTable<TreeModel>> tables() {
    return List.of(new TreeNodeTable(), new IfThenTable(), new ObservationTable());
  }

  @Override
  public List<ModelSetting<TreeModel>> rules() {
    return TreeRules.all();
  }

  @Override
  public List<Template<TreeModel>> templates() {
    return List.of(
        new Template<>(
            "uncleared-fault",
            "A fault that is not cleared",
            "An invented example: a feeder fault, two relays on one battery, and a breaker.",
            TreeMethod::unclearedFault));
  }

  @Override
  public List<ModelReader<TreeModel>> readers() {
    return List.of(
        new ModelReader<>(
            "Open-PSA XML, in one file or several",
            List.of(".xml", ".opsa"),
            (present, files) -> {
              TreeBuilder draft = new TreeBuilder(present);
              draft.readOpenPsa(
                  files.stream().map(file -> XmlElement.read(file.name(), file.bytes())).toList());
              return draft.model();
            }));
  }

  @Override
  public List<ModelWriter<TreeModel>> writers() {
    return List.of(
        new ModelWriter<>(
            "open-psa", "Open-PSA XML", ".xml", "application/xml", OpenPsaWriter::write));
  }

  @Override
  public List<Borrowing<TreeModel>> borrowings() {
    return List.of(
        new Borrowing<>(
            "line",
            "An overhead line as a basic event",
            "The line's probability of a short circuit goes to the event of the same name, which is"
                + " added if need be. You can rename it afterwards.",
            "lines",
            true,
            BorrowedLine::take));
  }

  @Override
  public List<AnalysisSetting> choices() {
    return STANDARD.asChoices();
  }

  @Override
  public Result solve(
      TreeModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    return solveAndKeep(model, panel, settings, progress).result();
  }

  /** The ranker uses the diagrams that the result was computed on. */
  @Override
  public Solved solveAndKeep(
      TreeModel model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    PoolingSettings treatment = STANDARD.with(settings);
    PooledAnswers pooled = PooledAnswers.of(panel, questions(model), treatment);
    double[] done = {0};
    Handover handover = new Handover();
    Runnable watching =
        () ->
            handover.report(
                () -> {
                  done[0] += Math.max(0, COMPILING - done[0]) / 200;
                  progress.accept(done[0]);
                });
    TreeFindings findings =
        new TreeFindings(model, pooled.estimates(), pooled, STUDY_NODE_LIMIT, watching);
    Result result =
        findings
            .of(treatment)
            .complete(
                share -> {
                  done[0] = COMPILING + (1 - COMPILING) * share;
                  progress.accept(done[0]);
                });
    return handover.of(result, () -> ranker(model, panel, findings.compiled()));
  }

  @Override
  public Ranker ranker(
      TreeModel model, Panel panel, Map<String, String> settings, Runnable watcher) {
    Tree tree = model.tree().orElseThrow();
    return ranker(model, panel, new CompiledTree(tree, STUDY_NODE_LIMIT, watcher));
  }

  private Ranker ranker(TreeModel model, Panel panel, CompiledTree compiled) {
    Tree tree = compiled.tree();
    List<Question> questions = questions(model);
    Set<String> rated = PooledAnswers.of(panel, questions, STANDARD).estimates().keySet();
    boolean byRisk =
        tree.events()
            .mapToObj(tree::node)
            .allMatch(
                each -> each.known().loss() != null || rated.contains(TreeQuestions.loss(each)));
    return new Ranker(
        100L * tree.size() + 2L * compiled.size(),
        (answers, treatment) -> {
          PooledAnswers pooled = PooledAnswers.of(answers, questions, treatment);
          var values = new EventValues(model, tree, pooled.estimates());
          Importance importance = new Importance(new TreeSolution(compiled, values));
          if (byRisk && !importance.byRisk()) {
            // A ranking by another figure could not be compared with the panel's.
            throw Refusal.invalid("Nobody has rated one of the losses.");
          }
          return importance.ranking(pooled);
        });
  }

  /**
   * Solves a model without a panel.
   *
   * @param levels of the factors, as typed
   * @param topWord what the top event is thought to be, as typed; or empty
   */
  public static Findings analyse(
      TreeModel model, Map<String, String> levels, String topWord, int nodeLimit) {
    Map<String, Answer.Estimate> answers = new HashMap<>();
    levels.forEach(
        (factor, typed) ->
            put(
                answers,
                TreeQuestions.level(model.ruleBase(), factor),
                model.words().factor(),
                typed));
    if (!topWord.isEmpty()) {
      TreeNode top = model.nodesInUse().get(Tree.TOP);
      put(answers, TreeQuestions.overall(top), model.words().probability(top), topWord);
    }
    PooledAnswers nobody = PooledAnswers.of(new Panel(List.of(), List.of()), List.of(), STANDARD);
    return new TreeFindings(model, answers, nobody, nodeLimit, () -> {}).withoutPanel();
  }

  private static void put(Map<String, Answer.Estimate> to, String id, Scale scale, String typed) {
    Triangle value = Vocabulary.read(scale, typed);
    to.put(id, new Answer.Estimate(typed, value.lower(), value.mode(), value.upper()));
  }

  private static TreeModel unclearedFault() {
    String table =
        """
        node,gate,inputs,rare
        Fault not cleared,AND,Fault on the feeder|Protection fails,yes
        Protection fails,OR,Breaker sticks|No trip signal,
        No trip signal,AND,Main protection fails|Backup fails,
        Main protection fails,OR,Main relay fails|Battery flat,
        Backup fails,OR,Backup relay fails|Battery flat,
        Fault on the feeder,,,
        Breaker sticks,,,yes
        Main relay fails,,,yes
        Backup relay fails,,,yes
        Battery flat,,,yes
        """;
    return new TreeNodeTable()
        .read(
            TreeModel.empty(Vocabulary.STANDARD),
            Records.of(Workbook.ofText(table).sheetFor(NodeRows.LAYOUT), NodeRows.LAYOUT));
  }
}
