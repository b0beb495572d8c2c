package org.phaselock.agent.protocol;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Parses YAML to nodes and no further. Scalars stay text until their key says what they are, so a
 * condition named {@code no} or {@code 1.10} keeps its name, and no tag can build an object.
 */
final class Yamls {
  private static final int DEEPEST = 10;

  private Yamls() {}

  static Node parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    options.setMergeOnCompose(true);
    options.setMaxAliasesForCollections(1000);
    try {
      Yaml yaml = new Yaml(options);
      refuseCircles(yaml.parse(new StringReader(text)));
      Node root = yaml.compose(new StringReader(text));
      if (root == null) {
        throw new BadInput("It is empty. `phaselock protocols da-170` prints one to start from.");
      }
      return root;
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new BadInput(
          "It is not valid YAML%s: %s.%s",
          mark == null ? "" : " at line " + (mark.getLine() + 1),
          e.getProblem(),
          hiddenSpace(text));
    } catch (YAMLException e) {
      throw new BadInput("It is not valid YAML: %s.", e.getMessage());
    }
  }

  /** The library would merge a part into itself for ever. */
  private static void refuseCircles(Iterable<Event> events) {
    Deque<String> openAnchors = new ArrayDeque<>();
    for (Event event : events) {
      if (event instanceof CollectionStartEvent start) {
        openAnchors.push(requireNonNullElse(start.getAnchor(), ""));
      } else if (event instanceof CollectionEndEvent) {
        openAnchors.pop();
      } else if (event instanceof AliasEvent alias && openAnchors.contains(alias.getAnchor())) {
        throw new BadInput(
            "`*%s` in line %d refers to the part that it stands in. Refer to an earlier one.",
            Value.shortened(alias.getAnchor()), alias.getStartMark().getLine() + 1);
      }
    }
  }

  /** Text from a web page or a word processor may have spaces that YAML takes for letters. */
  private static String hiddenSpace(String text) {
    int at = text.indexOf('\u00A0');
    return at < 0
        ? ""
        : Text.format(
            " Line %d has a no-break space: type a plain one in its place.",
            text.substring(0, at + 1).lines().count());
  }
}
