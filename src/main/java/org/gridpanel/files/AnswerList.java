package org.gridpanel.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Answers as rows of whole numbers in one array, since there may be millions. */
final class AnswerList {
  private static final int WIDTH = 6;

  private int[] values;
  private int size;

  private record Key(int item, int criterion, int expert, int round) {}

  /** Hears of an answer to a question that the same expert answered earlier in that round. */
  @FunctionalInterface
  interface Repeats {
    void found(int earlier, int later);
  }

  AnswerList(int expected) {
    values = new int[Math.max(1, expected) * WIDTH];
  }

  void add(int item, int criterion, int expert, int round, int row, int slot) {
    int at = size++ * WIDTH;
    if (at == values.length) {
      values = Arrays.copyOf(values, at * 2);
    }
    values[at] = item;
    values[at + 1] = criterion;
    values[at + 2] = expert;
    values[at + 3] = round;
    values[at + 4] = row;
    values[at + 5] = slot;
  }

  int size() {
    return size;
  }

  int item(int answer) {
    return values[answer * WIDTH];
  }

  int criterion(int answer) {
    return values[answer * WIDTH + 1];
  }

  int expert(int answer) {
    return values[answer * WIDTH + 2];
  }

  int round(int answer) {
    return values[answer * WIDTH + 3];
  }

  int row(int answer) {
    return values[answer * WIDTH + 4];
  }

  int slot(int answer) {
    return values[answer * WIDTH + 5];
  }

  /** Keeps the first of each repeat. A bit for each question spares most answers the map. */
  void dropRepeats(int items, int criteria, int experts, Repeats repeats) {
    int mask = Integer.highestOneBit(Math.min(size, 1 << 25) * 32 + 1) - 1;
    BitSet seen = new BitSet(mask + 1);
    BitSet seenTwice = new BitSet();
    for (int answer = 0; answer < size; answer++) {
      int bit = position(answer, items, criteria, experts) & mask;
      (seen.get(bit) ? seenTwice : seen).set(bit);
    }
    if (seenTwice.isEmpty()) {
      return;
    }
    Map<Key, Integer> firsts = new HashMap<>();
    int kept = 0;
    for (int answer = 0; answer < size; answer++) {
      Integer earlier = null;
      if (seenTwice.get(position(answer, items, criteria, experts) & mask)) {
        Key key = new Key(item(answer), criterion(answer), expert(answer), round(answer));
        earlier = firsts.putIfAbsent(key, kept);
      }
      if (earlier == null) {
        System.arraycopy(values, answer * WIDTH, values, kept++ * WIDTH, WIDTH);
      } else {
        repeats.found(earlier, answer);
      }
    }
    size = kept;
  }

  private int position(int answer, int items, int criteria, int experts) {
    return ((round(answer) * items + item(answer)) * criteria + criterion(answer)) * experts
        + expert(answer);
  }
}
