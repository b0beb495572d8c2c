package org.phaselock.agent.format.mat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.text.Numbers;

/** A matrix element of a level 5 file: flags, dimensions and name, and then its content. */
final class Level5Value implements MatValue {
  private static final int STRUCT = 2;
  private static final int CHARACTERS = 4;
  private static final int FIRST_NUMERIC = 6;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int COMPLEX_OR_LOGICAL = 0x0A00;
  private static final int NAME_LENGTH = 256;

  /** Gives the whole of an element of which only the start was at hand. */
  interface Unpacker {
    Level5Element whole() throws IOException;
  }

  private final Unpacker unpacker;
  private final Kind kind;
  private final List<Long> shape;
  private final String name;
  private final long contentOffset;
  private @Nullable Level5Element whole;

  Level5Value(Level5Element element) throws IOException {
    this(element, () -> element);
  }

  Level5Value(Level5Element element, Unpacker unpacker) throws IOException {
    this.unpacker = unpacker;
    element
        .file()
        .require(element.type() == Level5Element.MATRIX, "it holds something that is no variable");
    if (element.bytes() == 0) {
      kind = Kind.OTHER;
      shape = List.of(0L, 0L);
      name = "";
      contentOffset = 0;
      return;
    }
    Level5Element flags = element.part(element.start());
    int bits = (int) (long) flags.values(1, 2)[0];
    Level5Element label = element.part(flags.next());
    if ((bits & 0xFF) == OPAQUE) {
      shape = List.of(1L, 1L);
    } else {
      shape =
          Arrays.stream(label.values(1, MatFiles.MOST_DIMENSIONS))
              .mapToObj(size -> (long) size)
              .toList();
      element
          .file()
          .require(shape.stream().allMatch(size -> size >= 0), "a variable has a negative size");
      label = element.part(label.next());
    }
    kind = kind(bits);
    name = Numbers.printable(label.text(NAME_LENGTH));
    contentOffset = label.next() - element.start();
  }

  private static Kind kind(int flags) {
    int type = flags & 0xFF;
    if (type >= FIRST_NUMERIC && type <= LAST_NUMERIC && (flags & COMPLEX_OR_LOGICAL) == 0) {
      return Kind.NUMBERS;
    }
    return switch (type) {
      case STRUCT -> Kind.STRUCT;
      case CHARACTERS -> Kind.TEXT;
      default -> Kind.OTHER;
    };
  }

  String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public List<Long> shape() {
    return shape;
  }

  @Override
  public StoredNumbers numbers() throws IOException {
    Level5Element values = content();
    values
        .file()
        .require(
            values.count() == count(),
            "a variable holds %,d numbers in place of %,d",
            values.count(),
            count());
    return values.numbers();
  }

  @Override
  public double number() throws IOException {
    return kind == Kind.NUMBERS && count() > 0 ? numbers().read(0, 1)[0] : Double.NaN;
  }

  @Override
  public String text() throws IOException {
    return kind == Kind.TEXT && count() > 0 ? content().text(TEXT_LENGTH) : "";
  }

  @Override
  public List<String> fieldNames() throws IOException {
    if (kind != Kind.STRUCT) {
      return List.of();
    }
    int length = (int) content().values(1, 1)[0];
    Level5Element table = fieldTable();
    if (table.bytes() == 0) {
      return List.of();
    }
    table
        .file()
        .require(
            length > 0
                && length <= NAME_LENGTH
                && table.bytes() / length <= MatFiles.MOST_VARIABLES,
            "the fields of a struct are broken");
    String all =
        new String(table.file().read(table.start(), (int) table.bytes()).array(), ISO_8859_1);
    List<String> names = new ArrayList<>();
    for (int at = 0; at + length <= all.length(); at += length) {
      String padded = all.substring(at, at + length) + '\0';
      names.add(Numbers.printable(padded.substring(0, padded.indexOf('\0'))));
    }
    return names;
  }

  @Override
  public void forEach(String field, Visitor visitor) throws IOException {
    List<String> names = fieldNames();
    int wanted = names.indexOf(field);
    if (wanted < 0) {
      return;
    }
    long position = fieldTable().next();
    long elements = count();
    for (long element = 0; element < elements; element++) {
      for (int i = 0; i < names.size(); i++) {
        Level5Element value = whole().part(position);
        if (i == wanted) {
          visitor.visit(new Level5Value(value));
        }
        position = value.next();
      }
    }
  }

  private Level5Element fieldTable() throws IOException {
    return whole().part(content().next());
  }

  /** The first element after the name. */
  private Level5Element content() throws IOException {
    return whole().part(whole().start() + contentOffset);
  }

  private Level5Element whole() throws IOException {
    if (whole == null) {
      whole = unpacker.whole();
    }
    return whole;
  }
}
