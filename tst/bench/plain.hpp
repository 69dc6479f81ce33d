// "Plain": all words of rising weight on one information set, up to scalars, bit-sliced, in
// scalar code on one thread, until the shift bound meets the lightest word.
#pragma once

#include <array>
#include <bit>

#include "field/element.hpp"

namespace skewcodes::bench {

// GF(p^2) as tables on the numbers of its elements, with the Frobenius map.
template <int P>
struct Tables {
  static constexpr int q = P * P;

  Tables() {
    const Field& field = finiteField(spec());
    const auto at = [&](int number) { return Element::fromNumber(field, number); };
    const auto byte = [](const Element& c) { return static_cast<Byte>(c.number().get_ui()); };
    for (int a = 0; a < q; ++a) {
      theta[a] = byte(at(a).frobenius(1));
      negative[a] = byte(-at(a));
      inverse[a] = a == 0 ? Byte{0} : byte(at(a).inverse());
      for (int b = 0; b < q; ++b) {
        sum[a][b] = byte(at(a) + at(b));
        product[a][b] = byte(at(a) * at(b));
      }
    }
  }

  static FieldSpec spec() { return {P, {P - 1, P - 1, 1}}; }

  std::array<std::array<Byte, q>, q> sum{};
  std::array<std::array<Byte, q>, q> product{};
  std::array<Byte, q> theta{};
  std::array<Byte, q> negative{};
  std::array<Byte, q> inverse{};
};

struct BytePolynomial {
  int degree = -1;
  std::array<Byte, 64> at{};
};

template <int P>
struct SlicedWord {
  // Plane (P - 1) * d + v - 1 marks where digit d has the value v.
  std::array<Word, 2 * (P - 1)> planes{};

  void set(int column, int number) {
    for (int digit = 0; digit < 2; ++digit, number /= P) {
      if (number % P != 0) {
        planes[(P - 1) * digit + number % P - 1] |= Word{1} << column;
      }
    }
  }

  friend SlicedWord operator+(const SlicedWord& a, const SlicedWord& b) {
    const auto& u = a.planes;
    const auto& v = b.planes;
    if constexpr (P == 2) {
      return {{u[0] ^ v[0], u[1] ^ v[1]}};
    } else {
      const Word low = (u[0] | v[1]) ^ (u[1] | v[0]);
      const Word high = (u[2] | v[3]) ^ (u[3] | v[2]);
      return {
          {(u[1] | v[1]) ^ low, (u[0] | v[0]) ^ low, (u[3] | v[3]) ^ high, (u[2] | v[2]) ^ high}};
    }
  }

  [[nodiscard]] int weight() const {
    Word support = 0;
    for (const Word plane : planes) {
      support |= plane;
    }
    return std::popcount(support);
  }
};

template <int P>
class Plain {
 public:
  explicit Plain(const Tables<P>& tables) : tables_(tables) {}

  // The distance of the code of the monic g, or the weight of the first word below `giveUpBelow`.
  int distance(const BytePolynomial& g, int n, int giveUpBelow) {
    k_ = n - g.degree;
    giveUpBelow_ = giveUpBelow;
    sliceRows(g);
    lightest_ = n;
    for (level_ = 1; level_ <= k_ && lightest_ >= giveUpBelow_; ++level_) {
      for (int row = 0; row + level_ <= k_ && lightest_ >= giveUpBelow_; ++row) {
        extend(multiples_[row * units], row + 1, level_ - 1);
      }
      if (((level_ + 1) * n + k_ - 1) / k_ >= lightest_) {
        break;
      }
    }
    return lightest_;
  }

  [[nodiscard]] Word visited() const { return visited_; }

 private:
  static constexpr int units = P * P - 1;

  void sliceRows(const BytePolynomial& g) {
    BytePolynomial row = g;
    const int r = g.degree;
    for (int i = 0; i < k_; ++i) {
      for (int c = 1; c <= units; ++c) {
        SlicedWord<P>& word = multiples_[i * units + c - 1] = {};
        for (int j = 0; j < r; ++j) {
          word.set(j, tables_.product[c][row.at[j]]);
        }
      }
      const auto& timesTop = tables_.product[tables_.negative[tables_.theta[row.at[r - 1]]]];
      for (int j = r - 1; j >= 0; --j) {
        row.at[j] = tables_.sum[j == 0 ? 0 : tables_.theta[row.at[j - 1]]][timesTop[g.at[j]]];
      }
    }
  }

  void extend(const SlicedWord<P> sum, int firstRow, int rowsLeft) {
    if (rowsLeft == 0) {
      ++visited_;
      lightest_ = std::min(lightest_, sum.weight() + level_);
    } else if (rowsLeft == 1) {
      int least = lightest_ - level_;
      for (int i = firstRow * units; i < k_ * units; ++i) {
        least = std::min(least, (sum + multiples_[i]).weight());
      }
      visited_ += (k_ - firstRow) * units;
      lightest_ = least + level_;
    } else {
      for (int i = firstRow * units; i < (k_ - rowsLeft + 1) * units && lightest_ >= giveUpBelow_;
           ++i) {
        extend(sum + multiples_[i], i / units + 1, rowsLeft - 1);
      }
    }
  }

  const Tables<P>& tables_;
  std::array<SlicedWord<P>, std::size_t{64} * units> multiples_{};
  int k_ = 0;
  int level_ = 0;
  int giveUpBelow_ = 0;
  int lightest_ = 0;
  Word visited_ = 0;
};

}  // namespace skewcodes::bench
