package org.phaselock.standalone.compatibility;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.contracts.wire.DetectionsMessage;
import org.phaselock.contracts.wire.ModelsMessage;
import org.phaselock.contracts.wire.StopsMessage;
import org.phaselock.contracts.wire.SweepsMessage;

/** The Protocol Buffers descriptors of the four topics. */
final class Messages {
  private Messages() {}

  static FileDescriptorSet current() {
    return FileDescriptorSet.newBuilder()
        .addAllFile(
            Stream.of(
                    SweepsMessage.getDescriptor(),
                    StopsMessage.getDescriptor(),
                    DetectionsMessage.getDescriptor(),
                    ModelsMessage.getDescriptor())
                .flatMap(message -> withImports(message.getFile()))
                .distinct()
                .map(FileDescriptor::toProto)
                .toList())
        .build();
  }

  private static Stream<FileDescriptor> withImports(FileDescriptor file) {
    return Stream.concat(
        file.getDependencies().stream().flatMap(Messages::withImports), Stream.of(file));
  }

  /** One line for each field and each enum's value, with all that a reader relies on. */
  static List<String> promises(FileDescriptorSet files) {
    List<String> lines = new ArrayList<>();
    for (FileDescriptorProto file : files.getFileList()) {
      add(file.getPackage(), file.getMessageTypeList(), file.getEnumTypeList(), lines);
    }
    return lines;
  }

  private static void add(
      String scope,
      List<DescriptorProto> messages,
      List<EnumDescriptorProto> enums,
      List<String> lines) {
    for (EnumDescriptorProto type : enums) {
      for (var value : type.getValueList()) {
        lines.add(
            "%s.%s.%s = %d".formatted(scope, type.getName(), value.getName(), value.getNumber()));
      }
    }
    for (DescriptorProto message : messages) {
      String name = scope + "." + message.getName();
      for (FieldDescriptorProto field : message.getFieldList()) {
        lines.add(
            "%s.%s = %d: %s %s%s%s"
                .formatted(
                    name,
                    field.getName(),
                    field.getNumber(),
                    field.getLabel(),
                    field.getType(),
                    field.getTypeName(),
                    field.hasOneofIndex()
                        ? " in " + message.getOneofDecl(field.getOneofIndex()).getName()
                        : ""));
      }
      add(name, message.getNestedTypeList(), message.getEnumTypeList(), lines);
    }
  }
}
