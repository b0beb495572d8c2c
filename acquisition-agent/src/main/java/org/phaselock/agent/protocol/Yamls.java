package org.phaselock.agent.protocol;

import java.io.StringReader;
import org.phaselock.analysis.BadInput;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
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
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root == null) {
        throw new BadInput("It is empty. `phaselock protocols da-170` prints one to start from.");
      }
      return root;
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new BadInput(
          "It is not valid YAML%s: %s.",
          mark == null ? "" : " at line " + (mark.getLine() + 1), e.getProblem());
    } catch (YAMLException e) {
      throw new BadInput("It is not valid YAML: %s.", e.getMessage());
    }
  }
}
