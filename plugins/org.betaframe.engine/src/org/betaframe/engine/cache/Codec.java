package org.betaframe.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Results as bytes. It knows numbers, texts, lists, sets, maps, arrays, and the records and enums
 * of our own packages; no other class is ever loaded. A random variable is written as its place
 * among those of its case. Whatever it cannot write or read is an {@link IOException}.
 */
public record Codec(List<Variable> variables) {
  private static final List<String> OURS =
      List.of("org.betaframe.study.", "org.betaframe.engine.", "org.betaframe.reliability.");
  private static final List<Class<?>> PLAIN =
      List.of(
          double.class,
          int.class,
          long.class,
          boolean.class,
          String.class,
          double[].class,
          int[].class,
          long[].class,
          boolean[].class);
  private static final int DEEPEST = 64;

  private enum Tag {
    NULL,
    DOUBLE,
    INT,
    LONG,
    BOOLEAN,
    TEXT,
    VARIABLE,
    ENUM,
    LIST,
    SET,
    MAP,
    ARRAY,
    RECORD
  }

  public byte[] encode(Object thing) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(thing, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  public <T> T decode(byte[] bytes, Class<T> type) throws IOException {
    Object found = read(new DataInputStream(new ByteArrayInputStream(bytes)));
    if (!type.isInstance(found)) {
      throw new IOException("this is no " + type.getSimpleName());
    }
    return type.cast(found);
  }

  void write(@Nullable Object thing, DataOutput out) throws IOException {
    if (thing == null) {
      tag(Tag.NULL, out);
    } else if (thing instanceof Double number) {
      tag(Tag.DOUBLE, out).writeDouble(number);
    } else if (thing instanceof Integer number) {
      tag(Tag.INT, out).writeInt(number);
    } else if (thing instanceof Long number) {
      tag(Tag.LONG, out).writeLong(number);
    } else if (thing instanceof Boolean truth) {
      tag(Tag.BOOLEAN, out).writeBoolean(truth);
    } else if (thing instanceof String text) {
      byte[] bytes = text.getBytes(UTF_8);
      tag(Tag.TEXT, out).writeInt(bytes.length);
      out.write(bytes);
    } else if (thing instanceof Variable variable) {
      // A method may give a variable another law, and its answers are then put in terms of the
      // case's own.
      int index =
          IntStream.range(0, variables.size())
              .filter(i -> variables.get(i).name().equals(variable.name()))
              .findFirst()
              .orElse(-1);
      if (index < 0) {
        throw new IOException(variable.name() + " is not a variable of the case");
      }
      tag(Tag.VARIABLE, out).writeInt(index);
    } else if (thing instanceof Enum<?> constant) {
      writeType(constant.getDeclaringClass(), tag(Tag.ENUM, out));
      out.writeUTF(constant.name());
    } else if (thing instanceof List<?> list) {
      writeAll(list, tag(Tag.LIST, out));
    } else if (thing instanceof Set<?> set) {
      writeAll(set, tag(Tag.SET, out));
    } else if (thing instanceof Map<?, ?> map) {
      writeAll(map.keySet(), tag(Tag.MAP, out));
      writeAll(map.values(), out);
    } else if (thing.getClass().isArray()) {
      writeType(thing.getClass().getComponentType(), tag(Tag.ARRAY, out));
      writeAll(
          IntStream.range(0, Array.getLength(thing)).mapToObj(i -> Array.get(thing, i)).toList(),
          out);
    } else {
      writeType(thing.getClass(), tag(Tag.RECORD, out));
      writeAll(components(thing), out);
    }
  }

  private static DataOutput tag(Tag tag, DataOutput out) throws IOException {
    out.writeByte(List.of(Tag.values()).indexOf(tag));
    return out;
  }

  private void writeAll(Collection<?> things, DataOutput out) throws IOException {
    out.writeInt(things.size());
    for (Object thing : things) {
      write(thing, out);
    }
  }

  private static void writeType(Class<?> type, DataOutput out) throws IOException {
    out.writeUTF(allowed(type.getName()).getName());
  }

  private static List<@Nullable Object> components(Object record) throws IOException {
    List<@Nullable Object> parts = new ArrayList<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        parts.add(accessor.invoke(record));
      }
    } catch (ReflectiveOperationException closed) {
      throw new IOException(closed);
    }
    return parts;
  }

  private static Class<?> allowed(String name) throws IOException {
    for (Class<?> plain : PLAIN) {
      if (plain.getName().equals(name)) {
        return plain;
      }
    }
    try {
      Class<?> type =
          OURS.stream().anyMatch(name::startsWith)
              ? Class.forName(name, false, Codec.class.getClassLoader())
              : Object.class;
      if (type.isRecord() || type.isEnum()) {
        return type;
      }
    } catch (ClassNotFoundException unknown) {
      throw new IOException(unknown);
    }
    throw new IOException(name + " is not one of our records");
  }

  @Nullable Object read(DataInputStream in) throws IOException {
    try {
      return read(in, 0);
    } catch (ReflectiveOperationException | RuntimeException malformed) {
      throw new IOException(malformed);
    }
  }

  private @Nullable Object read(DataInputStream in, int depth)
      throws IOException, ReflectiveOperationException {
    if (depth > DEEPEST) {
      throw new IOException("nested too deeply");
    }
    return switch (Tag.values()[in.readByte()]) {
      case NULL -> null;
      case DOUBLE -> in.readDouble();
      case INT -> in.readInt();
      case LONG -> in.readLong();
      case BOOLEAN -> in.readBoolean();
      case TEXT -> new String(in.readNBytes(in.readInt()), UTF_8);
      case VARIABLE -> variables.get(in.readInt());
      case ENUM -> constant(allowed(in.readUTF()), in.readUTF());
      case LIST -> Collections.unmodifiableList(readAll(in, depth));
      case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(readAll(in, depth)));
      case MAP -> map(readAll(in, depth), readAll(in, depth));
      case ARRAY -> array(allowed(in.readUTF()), readAll(in, depth));
      case RECORD -> construct(allowed(in.readUTF()), readAll(in, depth));
    };
  }

  private List<@Nullable Object> readAll(DataInputStream in, int depth)
      throws IOException, ReflectiveOperationException {
    List<@Nullable Object> things = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      things.add(read(in, depth + 1));
    }
    return things;
  }

  private static Object constant(Class<?> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(each -> ((Enum<?>) each).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Object map(List<@Nullable Object> keys, List<@Nullable Object> values) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return Collections.unmodifiableMap(map);
  }

  private static Object array(Class<?> component, List<@Nullable Object> items) {
    Object array = Array.newInstance(component, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  private static Object construct(Class<?> record, List<@Nullable Object> parts)
      throws ReflectiveOperationException {
    Constructor<?> canonical =
        record.getDeclaredConstructor(
            Stream.of(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    return canonical.newInstance(parts.toArray());
  }
}
