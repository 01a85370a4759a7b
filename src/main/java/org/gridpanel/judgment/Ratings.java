package org.gridpanel.judgment;

import java.util.Arrays;
import org.gridpanel.refusal.Refusal;

/**
 * A panel's estimates for the questions that share one scale, in columns of primitives. Questions
 * and experts are numbered from 0. An answer's position runs by question and then by expert,
 * whatever order they were added in, so that no sum depends on that order.
 */
public final class Ratings {
  private final Scale scale;
  private final double[] weights;
  private final int[] starts;
  private final int[] experts;
  private final double[] lowers;
  private final double[] uppers;

  private Ratings(Scale scale, double[] weights, int[] starts) {
    int size = starts[starts.length - 1];
    this.scale = scale;
    this.weights = weights;
    this.starts = starts;
    this.experts = new int[size];
    this.lowers = new double[size];
    this.uppers = new double[size];
  }

  public Scale scale() {
    return scale;
  }

  public int questions() {
    return starts.length - 1;
  }

  public int panelSize() {
    return weights.length;
  }

  /** How many answers count in all. */
  public int size() {
    return experts.length;
  }

  public int count(int question) {
    return end(question) - start(question);
  }

  /** The position of a question's first answer. */
  public int start(int question) {
    return starts[question];
  }

  /** The position after a question's last answer. */
  public int end(int question) {
    return starts[question + 1];
  }

  public int expert(int position) {
    return experts[position];
  }

  public double lower(int position) {
    return lowers[position];
  }

  public double upper(int position) {
    return uppers[position];
  }

  /** The weights of those who answered a question, in their order, scaled to sum to 1. */
  public double[] shares(int question) {
    double[] shares = new double[count(question)];
    Arrays.setAll(shares, k -> weights[experts[start(question) + k]]);
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, k -> shares[k] / total);
    return shares;
  }

  public Revised revise(Revision revision) {
    return new Revised(this, revision);
  }

  /** The population standard deviation of a question's midpoints; 0 if they are all the same. */
  public double deviation(int question) {
    double mean = mean(question);
    double squares = 0;
    double size = 0;
    for (int at = start(question); at < end(question); at++) {
      double off = midpoint(at) - mean;
      squares += off * off;
      size = Math.max(size, Math.abs(scale.toLinear(lowers[at])) + Math.abs(midpoint(at)));
    }
    double deviation = Math.sqrt(squares / count(question));
    return deviation > Figures.TOLERANCE * size ? deviation : 0;
  }

  /** The plain mean of a question's midpoints. */
  public double mean(int question) {
    double sum = 0;
    for (int at = start(question); at < end(question); at++) {
      sum += midpoint(at);
    }
    return sum / count(question);
  }

  /** An answer's midpoint; on a log scale, that of its logarithms. */
  public double midpoint(int position) {
    return (scale.toLinear(lowers[position]) + scale.toLinear(uppers[position])) / 2;
  }

  double[] weights() {
    return weights;
  }

  /** Collects at most one answer for each question and expert, in any order. */
  public static final class Builder {
    private int size;
    private int[] questions = new int[16];
    private int[] experts = new int[16];
    private double[] lowers = new double[16];
    private double[] uppers = new double[16];

    public void add(int question, int expert, double lower, double upper) {
      if (size == questions.length) {
        questions = Arrays.copyOf(questions, 2 * size);
        experts = Arrays.copyOf(experts, 2 * size);
        lowers = Arrays.copyOf(lowers, 2 * size);
        uppers = Arrays.copyOf(uppers, 2 * size);
      }
      questions[size] = question;
      experts[size] = expert;
      lowers[size] = lower;
      uppers[size++] = upper;
    }

    /** Leaves out the answers of experts whose weight is 0. */
    public Ratings build(Scale scale, int questionCount, double[] weights) {
      double[] relative = relative(weights);
      int[] starts = new int[questionCount + 1];
      int[] byExpert = new int[weights.length + 1];
      for (int i = 0; i < size; i++) {
        if (relative[experts[i]] > 0) {
          starts[questions[i] + 1]++;
          byExpert[experts[i] + 1]++;
        }
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      Arrays.parallelPrefix(byExpert, Integer::sum);
      int[] order = new int[starts[questionCount]];
      for (int i = 0; i < size; i++) {
        if (relative[experts[i]] > 0) {
          order[byExpert[experts[i]]++] = i;
        }
      }
      Ratings ratings = new Ratings(scale, relative, starts);
      int[] next = starts.clone();
      for (int i : order) {
        int at = next[questions[i]]++;
        ratings.experts[at] = experts[i];
        ratings.lowers[at] = lowers[i];
        ratings.uppers[at] = uppers[i];
      }
      return ratings;
    }

    /** Weights as shares of the largest, so that no sum of them can overflow. */
    private static double[] relative(double[] weights) {
      if (!Arrays.stream(weights).allMatch(weight -> Double.isFinite(weight) && weight >= 0)) {
        throw Refusal.invalid("An expert's weight must be a number, 0 or more.");
      }
      double largest = Arrays.stream(weights).max().orElse(0);
      return Arrays.stream(weights).map(weight -> weight == 0 ? 0 : weight / largest).toArray();
    }
  }
}
