#include "engine/text/spool.h"

#include "engine/text/file.h"
#include "engine/text/format.h"

#include <utility>

namespace assay {

Spool::~Spool()
{
    file_.close();
    if (std::error_code ignored; !folder_.empty()) {
        std::filesystem::remove_all(folder_, ignored);
    }
}

void Spool::append(std::size_t number, std::string_view text)
{
    constexpr std::size_t mostHeld = std::size_t{4} << 20U;
    texts_[number].held += text;
    heldBytes_ += text.size();
    if (heldBytes_ > mostHeld) {
        store();
    }
}

void Spool::openFile()
{
    const auto folder = createTemporaryFolder("assay");
    if (!folder) {
        throw std::runtime_error("the temporary folder for results that wait " + folder.error());
    }
    folder_ = *folder;
    file_.open(folder_ / "results", std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
    check();
    // Where an open file can be removed, not even a signal leaves it behind.
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

void Spool::store()
{
    if (!file_.is_open()) {
        openFile();
    }
    for (Text& text : texts_) {
        if (!text.held.empty()) {
            const std::string held = std::exchange(text.held, {});
            text.stored.push_back({file_.seekp(0, std::ios::end).tellp(), held.size()});
            file_.write(held.data(), std::ssize(held));
        }
    }
    heldBytes_ = 0;
    file_.flush();
    check();
}

void Spool::check() const
{
    if (!file_) {
        throw std::runtime_error(
            format("results that wait cannot be kept in {}; is it full?", folder_.parent_path().string()));
    }
}

auto Spool::replay(std::size_t number, FunctionRef<bool(std::string)> receive) -> bool
{
    for (const Extent& extent : texts_[number].stored) {
        std::string piece(extent.size, '\0');
        file_.seekg(extent.offset).read(piece.data(), std::ssize(piece));
        check();
        if (!receive(std::move(piece))) {
            return false;
        }
    }
    return receive(std::move(texts_[number].held));
}

} // namespace assay
