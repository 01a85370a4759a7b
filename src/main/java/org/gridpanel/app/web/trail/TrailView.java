package org.gridpanel.app.web.trail;

import com.google.common.collect.Lists;
import jakarta.faces.model.SelectItem;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.gridpanel.app.web.shell.MomentConverter;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailActions;

/**
 * The part of a trail that the address asks for, with what its filter offers.
 *
 * @param continued whether newer entries come before these
 * @param others the actors who are no members
 * @param heads the latest of {@code headCount}
 */
public record TrailView(
    TrailQuery query,
    Page<Narration> entries,
    boolean continued,
    List<SelectItem> topics,
    List<MemberView> people,
    List<String> others,
    List<SignedHead> heads,
    int headCount)
    implements Serializable {
  private static final int ENTRIES = 30;
  private static final int MOST_HEADS = 100;

  public static TrailView ofRequest(
      TrailActions actions,
      BiFunction<TrailFilter, Paging, Page<Narration>> reader,
      List<MemberView> people,
      List<String> others,
      List<SignedHead> signed) {
    TrailQuery query = TrailQuery.ofRequest();
    Paging paging = Paging.of(Request.text("cursor"), ENTRIES);
    return new TrailView(
        query,
        reader.apply(query.filter(MomentConverter.viewersZone()), paging),
        paging.cursor() > 0,
        actions.topics().stream()
            .map(topic -> new SelectItem(topic.name(), inWords(topic.name())))
            .toList(),
        people,
        others,
        Lists.reverse(signed).stream().limit(MOST_HEADS).toList(),
        signed.size());
  }

  /** What was going on when a head was signed. */
  public String occasion(SignedHead head) {
    return inWords(head.occasion());
  }

  private static String inWords(String key) {
    String words = key.replace('.', ' ').toLowerCase(Locale.ROOT);
    return words.isEmpty()
        ? ""
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
