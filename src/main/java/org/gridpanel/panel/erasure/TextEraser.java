package org.gridpanel.panel.erasure;

import java.util.Collection;
import java.util.List;
import org.gridpanel.platform.access.Caller;

/** Finds and erases the texts of one kind of scope, for its coordinators. */
public interface TextEraser {
  /** The texts that hold this name, a part of it, or these very words; the closest first. */
  List<TextMention> find(Caller caller, String scopeId, String typed);

  /** Those of these texts that are still there. */
  List<TextMention> get(Caller caller, String scopeId, Collection<String> ids);

  /** Erases all of these texts or none, and tells how many they were. */
  int erase(Caller caller, String scopeId, Collection<String> ids, String reason);
}
