#pragma once

#include "core/spaces/space.h"

#include <absl/container/flat_hash_map.h>

#include <memory>

namespace konnex::views {

/// A space in which each stretch that is left out is one node. Only such a fold has `folded` above 0.
struct FoldedSpace {
    Space space;
    /// For the key of a fold, that of the node at which the picture opens. A fold with none holds only
    /// clauses that the snapshot lacks, and is opened by its `unfolding`.
    absl::flat_hash_map<std::uint64_t, std::uint64_t> openings = {};
};

/// Knows which nodes of a space matter most, and sums up the rest.
class Folding {
public:
    static constexpr std::uint32_t none = ~0U;

    /// A node that the picture would like to have.
    struct Wish {
        std::uint32_t node = 0;
        /// It makes sense only beside this one.
        std::uint32_t beside = none;
        /// It is part of a proof, or of the way to the newest step or to the part that was opened.
        bool isVital = false;
    };

    /// `opened` is the key of the node that the user wants to see, with its surroundings.
    static std::unique_ptr<Folding> of(const Space& space, std::optional<std::uint64_t> opened);

    Folding(const Folding&) = delete;
    Folding& operator=(const Folding&) = delete;
    virtual ~Folding() = default;

    /// The dearest first. No node is there twice.
    [[nodiscard]] const std::vector<Wish>& wishes() const { return wishes_; }
    /// The chosen nodes, any that are needed to join them up, and folds for all the others.
    [[nodiscard]] virtual FoldedSpace keeping(std::vector<bool> chosen) const = 0;
    /// The dearest node, and one fold for all the others. For a pane that has room for no more.
    [[nodiscard]] FoldedSpace dearestAlone() const;

protected:
    explicit Folding(const Space& space) : space_(&space), wished_(space.nodes.size()) {}

    [[nodiscard]] const Space& space() const { return *space_; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(space_->nodes.size()); }
    /// Returns false if the node was wished for already.
    bool wish(Wish wish);
    /// Or `none`.
    [[nodiscard]] std::uint32_t newest() const;

    /// With the words of the space, and no nodes.
    [[nodiscard]] FoldedSpace blank() const;
    std::uint32_t addNode(FoldedSpace& into, std::uint32_t node) const;
    /// A fold that opens at the node `opening`, or else with the `unfolding` of the node `owner`.
    std::uint32_t addFold(FoldedSpace& into, std::size_t count, std::string text, std::uint32_t owner,
                          std::uint32_t opening) const;

private:
    const Space* space_;
    std::vector<Wish> wishes_;
    std::vector<bool> wished_;
};

/// For a space that branches downwards from its goals.
std::unique_ptr<Folding> foldingOfTree(const Space& space, std::uint32_t opened);
/// For one in which each node follows from several above it, or in which there is no direction.
std::unique_ptr<Folding> foldingOfDerivation(const Space& space, std::uint32_t opened);

} // namespace konnex::views
