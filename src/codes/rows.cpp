#include "codes/rows.hpp"

#include "support/workers.hpp"

namespace skewcodes {

void reduceInOrder(Matrix& rows) {
  for (auto row = rows.begin(); row != rows.end(); ++row) {
    const Index head = row->firstNonzero();
    if (head == row->size()) {
      continue;
    }
    *row = row->scaled((*row)[head].inverse());
    for (auto later = row + 1; later != rows.end(); ++later) {
      if (!later->isZeroAt(head)) {
        pollInterrupt();
        later->addMultiple(-(*later)[head], *row);
      }
    }
  }
}

Vector kroneckerProduct(const Vector& factors, const Vector& word) {
  Vector product(word.field(), factors.size() * word.size());
  for (Index j = 0; j < factors.size(); ++j) {
    if (!factors.isZeroAt(j)) {
      pollInterrupt();
      product.addMultiple(factors[j], word, 0, j * word.size());
    }
  }
  return product;
}

}  // namespace skewcodes
