package org.glueball.api.law;

/** The little square-matrix algebra that the laws need; the api has no library to lean on. */
record Square(double[][] entries) {
  interface Entry {
    double at(int row, int column);
  }

  static Square of(int size, Entry entry) {
    double[][] entries = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries[i][j] = entry.at(i, j);
      }
    }
    return new Square(entries);
  }

  static Square identity(int size) {
    return of(size, (i, j) -> i == j ? 1 : 0);
  }

  double at(int row, int column) {
    return entries[row][column];
  }

  Square plus(double factor, Square other) {
    double[][] sum = new double[entries.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = entries[i].clone();
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += factor * other.entries[i][j];
      }
    }
    return new Square(sum);
  }

  Square times(double factor) {
    return of(entries.length, (i, j) -> factor * at(i, j));
  }

  Square times(Square right) {
    int size = entries.length;
    double[][] product = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        for (int j = 0; at(i, k) != 0 && j < size; j++) {
          product[i][j] += at(i, k) * right.at(k, j);
        }
      }
    }
    return new Square(product);
  }

  Square transposed() {
    return of(entries.length, (i, j) -> at(j, i));
  }

  Square commutator(Square other) {
    return times(other).plus(-1, other.times(this));
  }

  /** The Taylor series, for matrices of norm about one. */
  Square exponential() {
    Square term = identity(entries.length);
    Square sum = term;
    for (int k = 1; k < 25; k++) {
      term = term.times(this).times(1.0 / k);
      sum = sum.plus(1, term);
    }
    return sum;
  }

  double trace() {
    return dot(identity(entries.length));
  }

  double dot(Square other) {
    double sum = 0;
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        sum += at(i, j) * other.at(i, j);
      }
    }
    return sum;
  }

  boolean vanishes() {
    return dot(this) < 1e-18;
  }
}
