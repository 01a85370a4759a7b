package org.gridpanel.panel.questionnaire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.ScaleLanguages;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.core.judgment.Word;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Messages;
import org.gridpanel.core.text.Translator;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.model.Attribute;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.Answers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionWordingTest {
  private static final Messages GERMAN = Messages.accepted("de");
  private static final Scale YEARS = new Scale("", 0, 5000, "years", false, null, List.of());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ranking",
        "rpn",
        "lines",
        "fmea",
        "diagram",
        "tree",
        "replacement",
        "calibration",
        "health"
      })
  void whatAMethodWritesIsTranslatedAndWhatIsAskedStays(String method) {
    List<Question> questions = SampleStudies.model(method, 3).questions();
    assertThat(questions).isNotEmpty();
    for (String language : List.of("de", "fr", "es")) {
      var wording = new QuestionWording(method, Messages.accepted(language));
      for (Question asked : questions) {
        Question shown = wording.question(asked);
        assertThat(shown.prompt()).doesNotContainPattern("\\b(How|What|is|the|year|from)\\b");
        assertThat(shown.meaning()).isEqualTo(asked.meaning());
        assertTranslated(asked.scale(), language);
      }
    }
  }

  @Test
  void everyReadyMadeScaleCanBeReadAndTypedInEachLanguage() {
    for (String language : List.of("de", "fr", "es")) {
      Scales.all().forEach(made -> assertTranslated(made.scale(), language));
    }
  }

  private static void assertTranslated(Scale scale, String language) {
    Messages messages = Messages.accepted(language);
    List<String> labels = scale.words().stream().map(Word::label).toList();
    List<String> shown = ScaleLanguages.shown(labels, messages);
    assertThat(labels.isEmpty() || !shown.equals(labels)).as(labels.toString()).isTrue();
    for (int i = 0; i < labels.size(); i++) {
      assertThat(Answer.agree(scale.read(shown.get(i)), scale.read(labels.get(i))))
          .as(shown.get(i))
          .isTrue();
      String about = scale.words().get(i).description();
      if (!about.isEmpty()) {
        assertThat(ScaleLanguages.explained(scale, messages).words().get(i).description())
            .isNotEqualTo(about);
      }
    }
  }

  @Test
  void anAssetsCardHasTheStartingConditionsInTheReadersLanguage() {
    List<Attribute> card =
        List.of(
            new Attribute("Contact resistance", "Over 10% worse (15 Jul 2024)"),
            new Attribute("Oil colour", "Amber (no date)"),
            new Attribute("Not read", "Tank, Breather, Trip time"));
    var asked = new Question("a.b", "a", "CB1", "Health", "", "?", card, "", Scale.of(1, 2));
    assertThat(new QuestionWording("plan", GERMAN).question(asked).attributes())
        .extracting(fact -> fact.name() + ": " + fact.value())
        .containsExactly(
            "Kontaktwiderstand: Über 10 % schlechter (15. Juli 2024)",
            "Oil colour: Amber (ohne Datum)", "Nicht erfasst: Kessel, Breather, Auslösezeit");
  }

  @Test
  void aUsersOwnTextsStay() {
    Scale own =
        Scale.of(1, 2)
            .withWords(
                List.of(
                    new Word("Low", 1, 1, 1, "About a million."), new Word("High", 2, 2, 2, "")));
    var asked =
        new Question(
            "a.b",
            "a",
            "Class A",
            "Condition",
            "",
            "How likely is this to leak?",
            List.of(new Attribute("Length", "1.5")),
            "Not known",
            own);
    assertThat(new QuestionWording("ranking", GERMAN).question(asked)).isEqualTo(asked);
    assertThat(ScaleLanguages.shown(own, "Low to High", GERMAN)).isEqualTo("Low bis High");
    assertThat(ScaleLanguages.shown(own, "1 200.25 to 4000.75", GERMAN))
        .matches("1\\.?200,25 bis 4\\.?000,75");
    assertThatThrownBy(() -> own.read("Hoch")).isInstanceOf(Refusal.class);
  }

  @Test
  void namesInsideAPromptStay() {
    assertThat(
            new QuestionWording("diagram", GERMAN)
                .prompt(
                    "We choose “Low”. Load is “High”. Oil is “Wet”. How likely is each "
                        + "state of Loss?"))
        .isEqualTo(
            "Wir wählen „Low“. Load ist „High“. Oil ist „Wet“. Wie wahrscheinlich "
                + "ist jeder Zustand von „Loss“?");
    assertThat(
            new QuestionWording("lines", GERMAN)
                .prompt(
                    "How harsh is its weather from December to March? 0 is favourable, 1 "
                        + "is the worst."))
        .startsWith("Wie rau ist dort das Wetter von Dezember bis März?");
    var figure =
        new FirstViews.Comparison(
            "q",
            "The register has 6.1 (Worn) on average. With what it does not know, "
                + "that could be 5.5 to 7.0.",
            "");
    assertThat(new QuestionWording("plan", GERMAN).comparison(figure).register())
        .isEqualTo(
            "Das Register nennt im Mittel 6,1 (Abgenutzt). Mit dem, was es nicht "
                + "weiß, könnten es 5,5 bis 7,0 sein.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5 | 0.5 | 0.5",
        "1.500,5 | 1500.5 | 1500.5",
        "0,5 bis 1.500,5 | 0.5 | 1500.5",
        "1’500.5 | 1500.5 | 1500.5",
        "2 à 1 500,5 ans | 2 | 1500.5",
        "3 a 5 | 3 | 5",
        "20 Jahre | 20 | 20"
      })
  void numbersAreReadAsTheyAreWrittenThere(String typed, double lower, double upper) {
    Answer.Estimate read = Answers.readTyped(question(YEARS), typed).estimates().get(0);
    assertThat(List.of(read.lower(), read.upper())).containsExactly(lower, upper);
  }

  @Test
  void wordsAreReadInEveryLanguage() {
    assertThat(
            Answer.agree(
                Scales.FIVE_WORDS.read("niedrig bis sehr hoch"),
                Scales.FIVE_WORDS.read("Low to Very high")))
        .isTrue();
    assertThat(
            Answer.agree(Scales.FIVE_WORDS.read("tres eleve"), Scales.FIVE_WORDS.read("Very high")))
        .isTrue();
    assertThat(YEARS.read("Weiß nicht")).isInstanceOf(Answer.CannotJudge.class);
    assertThat(
            new Scale("", 0, 9, "A", false, null, List.of())
                .read("3A-5A")
                .estimates()
                .get(0)
                .upper())
        .isEqualTo(5);
    assertThat(question(Question.BARE_MONEY).read("30k bis 50k").estimates().get(0).upper())
        .isEqualTo(50_000);
  }

  @Test
  void refusalsAreWordedForTheReader() {
    assertThat(refusal(YEARS, "1.500"))
        .isEqualTo(
            "„1.500“ kann zwei Zahlen bedeuten. Schreiben Sie 1500, wenn der Punkt Tausender"
                + " trennt, oder 1,5, wenn er Dezimalstellen trennt.");
    assertThat(refusal(Scales.AGE, "80,5"))
        .isEqualTo("80,5 liegt außerhalb der Skala, die von 0 bis 80 Jahre reicht.");
    assertThat(refusal(Scales.FIVE_WORDS, "viel"))
        .isEqualTo(
            "„viel“ ist keine Antwort auf dieser Skala. Geben Sie eine Zahl oder Spanne im"
                + " Bereich 1 bis 5 ein, oder eines von: Sehr niedrig, Niedrig, Mittel, "
                + "Hoch, Sehr hoch.");
    assertThat(new Translator(GERMAN).said("CB1: Risk: Round 2 is closed."))
        .isEqualTo("CB1: Risk: Runde 2 ist geschlossen.");
  }

  private static String refusal(Scale scale, String typed) {
    return new Translator(GERMAN)
        .said(
            assertThrows(Refusal.class, () -> Answers.readTyped(question(scale), typed))
                .getMessage());
  }

  private static Question question(Scale scale) {
    return new Question("q", "s", "CB1", "", "", "", List.of(), "", scale);
  }
}
