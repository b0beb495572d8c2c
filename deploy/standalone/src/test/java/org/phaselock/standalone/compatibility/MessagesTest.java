package org.phaselock.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
  @ParameterizedTest
  @MethodSource("org.phaselock.standalone.compatibility.Release#all")
  void everyReleasedFieldAndValueIsKept(Release release) throws IOException {
    var released = FileDescriptorSet.parseFrom(Files.readAllBytes(release.descriptors()));

    assertThat(released.getFileList()).isNotEmpty();
    assertThat(broken(released, Messages.current())).isEmpty();
  }

  @Test
  void aFieldMayBeAddedButNeitherChangedNorRemoved() {
    assertThat(brokenBy(message -> message.addFieldBuilder().setName("new").setNumber(99)))
        .isEmpty();
    assertThat(brokenBy(message -> message.removeField(0))).hasSize(1);
    assertThat(brokenBy(message -> message.getFieldBuilder(0).setNumber(99))).hasSize(1);
    assertThat(
            brokenBy(
                message ->
                    message.getFieldBuilder(0).setType(FieldDescriptorProto.Type.TYPE_SFIXED32)))
        .hasSize(1);
  }

  private static List<String> brokenBy(Consumer<DescriptorProto.Builder> change) {
    FileDescriptorSet.Builder changed = Messages.current().toBuilder();
    change.accept(changed.getFileBuilder(0).getMessageTypeBuilder(0));
    return broken(Messages.current(), changed.build());
  }

  private static List<String> broken(FileDescriptorSet before, FileDescriptorSet after) {
    List<String> promises = new ArrayList<>(Messages.promises(before));
    promises.removeAll(Messages.promises(after));
    return promises;
  }
}
