// Reading and replacing small text files. Failures are UserErrors that name the cause.
#pragma once

#include <filesystem>
#include <string>

namespace skewcodes {

std::string readFile(const std::filesystem::path& file);

// After a crash or an error the file has its old contents or the new ones, never a mixture.
void replaceFile(const std::filesystem::path& file, const std::string& contents);

// Undoes what Windows and old editors do to ASCII: byte-order marks, UTF-16, other line ends.
std::string asPlainText(std::string contents);

}  // namespace skewcodes
