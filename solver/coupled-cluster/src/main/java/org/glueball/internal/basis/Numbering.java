package org.glueball.internal.basis;

/** Numbers a few packed sites or links as they come, and forgets them in reverse order. */
final class Numbering {
  static final int CAPACITY = 1024;
  private static final int SLOTS = 2 * CAPACITY;

  private final int[] keys = new int[CAPACITY];
  private final short[] slotOf = new short[CAPACITY];
  private final short[] numberPlusOne = new short[SLOTS];
  private int size;

  int size() {
    return size;
  }

  int key(int number) {
    return keys[number];
  }

  /** Returns the number of a key, or -1. */
  int find(int key) {
    return numberPlusOne[slot(key)] - 1;
  }

  /** Returns the number of a key, giving it the next one if it has none. */
  int add(int key) {
    int slot = slot(key);
    if (numberPlusOne[slot] == 0) {
      keys[size] = key;
      slotOf[size] = (short) slot;
      numberPlusOne[slot] = (short) ++size;
    }
    return numberPlusOne[slot] - 1;
  }

  void truncate(int newSize) {
    while (size > newSize) {
      numberPlusOne[slotOf[--size]] = 0;
    }
  }

  private int slot(int key) {
    int slot = (key * 0x9E3779B1) >>> 21;
    while (numberPlusOne[slot] != 0 && keys[numberPlusOne[slot] - 1] != key) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }
}
