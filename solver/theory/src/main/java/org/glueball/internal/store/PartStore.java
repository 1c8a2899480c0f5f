package org.glueball.internal.store;

import java.util.Optional;
import java.util.function.BinaryOperator;

/** Named pieces of bytes that belong to one table or one simulation. */
public interface PartStore {
  /** The format version of every part that is written. */
  int VERSION = 2;

  /** Keeps nothing. */
  PartStore NONE =
      new PartStore() {
        @Override
        public Optional<Part> read(String name) {
          return Optional.empty();
        }

        @Override
        public Payload write(String name, Payload payload) {
          return payload;
        }

        @Override
        public void reject(String name, String reason) {}
      };

  /** A sound part, in the format version in which it was written. */
  record Part(int version, Payload payload) {}

  /** Returns a part if it is there and sound. */
  Optional<Part> read(String name);

  /** Returns a part if it is there, sound and of the present version. */
  default Optional<Payload> readCurrent(String name) {
    return read(name).filter(part -> part.version() == VERSION).map(Part::payload);
  }

  /**
   * Keeps a part if that is possible, and returns its bytes; those of a kept shard are off the
   * heap.
   */
  Payload write(String name, Payload payload);

  /**
   * Keeps a part. If one of that name is there, what a function makes of the two is kept, and no
   * other process can write in between.
   */
  default void merge(String name, Payload payload, BinaryOperator<Payload> storedAndNew) {
    write(
        name,
        read(name).map(stored -> storedAndNew.apply(stored.payload(), payload)).orElse(payload));
  }

  /** Tells the user that a part will be computed again. */
  void reject(String name, String reason);
}
