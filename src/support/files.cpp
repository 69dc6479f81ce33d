#include "support/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "support/errors.hpp"

namespace skewcodes {
namespace {

constexpr std::size_t maxFileBytes = 256U << 20U;

class Descriptor {
 public:
  Descriptor(const std::filesystem::path& path, int flags)
      : number_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
  ~Descriptor() {
    if (number_ >= 0) {
      close(number_);
    }
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

std::string lastError() { return std::generic_category().message(errno); }

// Renaming over a device would destroy it, and reading a pipe would hang.
void requireRegularOrAbsent(const std::filesystem::path& file) {
  if (struct stat status{}; stat(file.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    throw UserError("the file ", file, " must be a regular file (not a folder, device or pipe)");
  }
}

bool writeAll(const Descriptor& out, const std::string& contents) {
  for (std::size_t done = 0; done < contents.size();) {
    const ssize_t written = write(out.number(), contents.data() + done, contents.size() - done);
    if (written < 0 && errno != EINTR) {
      return false;
    }
    done += std::max<ssize_t>(0, written);
  }
  return fsync(out.number()) == 0;
}

}  // namespace

std::string readFile(const std::filesystem::path& file) {
  requireRegularOrAbsent(file);
  const Descriptor in(file, O_RDONLY);
  std::string contents;
  std::array<char, 1U << 16U> block{};
  while (contents.size() <= maxFileBytes) {
    const ssize_t count = in.number() < 0 ? -1 : read(in.number(), block.data(), block.size());
    if (count < 0) {
      throw UserError("cannot read the file ", file, ": ", lastError());
    }
    if (count == 0) {
      return contents;
    }
    contents.append(block.data(), count);
  }
  throw UserError("the file ", file, " is too large to be a SkewCodes search file");
}

void replaceFile(const std::filesystem::path& file, const std::string& contents) {
  requireRegularOrAbsent(file);
  std::error_code failure;
  std::filesystem::path target = std::filesystem::canonical(file, failure);
  if (failure) {
    target = file;
  }
  const std::filesystem::path draft = text(target.string(), ".", getpid(), ".tmp");
  const Descriptor out(draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW);
  if (struct stat old{}; out.number() >= 0 && stat(target.c_str(), &old) == 0) {
    fchmod(out.number(), old.st_mode);
  }
  if (out.number() < 0 || !writeAll(out, contents) || rename(draft.c_str(), target.c_str()) != 0) {
    const std::string cause = lastError();
    unlink(draft.c_str());
    throw UserError("cannot write the file ", file, ": ", cause);
  }
  // Makes the new name last. If this fails, the old state is still a valid one.
  const Descriptor folder(target.has_parent_path() ? target.parent_path() : ".", O_RDONLY);
  fsync(folder.number());
}

std::string asPlainText(std::string contents) {
  if (contents.starts_with("\xFF\xFE") || contents.starts_with("\xFE\xFF")) {
    contents.erase(0, 2);
    std::erase(contents, '\0');
  } else if (contents.starts_with("\xEF\xBB\xBF")) {
    contents.erase(0, 3);
  }
  std::replace(contents.begin(), contents.end(), '\r', '\n');
  return contents;
}

}  // namespace skewcodes
