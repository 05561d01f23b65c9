// The other rules of language.hpp, which are compiled where `parse` is called.
#include "language.hpp"

settings::setting settings::make_setting(std::string_view key, int value) { return {std::string(key), value}; }

int main() {
    const auto read = augur::parse<settings::language>("width = 70 + 10; height = 24;");
    return read && read.value().size() == 2 && read.value()[0].value == 80 ? 0 : 1;
}
