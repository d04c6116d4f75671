package dev.glasslab.http.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What one page has been told of the wall. A finished send has only reached the kernel, so the page says what it has
 * seen, and one that falls behind is sent nothing until it has caught up.
 */
final class WallFeed {
    private static final int MOST_UNSEEN = 2;

    private final AtomicInteger unseen = new AtomicInteger();
    private final Set<String> boardsTold = new HashSet<>();
    private Wall told = Wall.empty();
    private boolean afresh = true;

    void seen() {
        unseen.updateAndGet(count -> Math.max(0, count - 1));
    }

    boolean isReady() {
        return unseen.get() < MOST_UNSEEN;
    }

    Optional<News.WallChanges> changesTo(Wall wall) {
        List<Tile> tiles = wall.tiles().values().stream()
                .filter(tile -> !tile.equals(told.tiles().get(tile.id())))
                .toList();
        Map<String, Look> glasses = new HashMap<>(wall.glasses());
        glasses.entrySet().removeAll(told.glasses().entrySet());
        // A tile may have a new picture, which starts blank.
        tiles.forEach(tile ->
                Optional.ofNullable(wall.glasses().get(tile.id())).ifPresent(look -> glasses.put(tile.id(), look)));
        List<String> gone = told.tiles().keySet().stream()
                .filter(id -> !wall.tiles().containsKey(id))
                .toList();
        if (!afresh && tiles.isEmpty() && glasses.isEmpty() && gone.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Look.Plan> boards = new HashMap<>(wall.boards());
        boards.keySet().removeAll(boardsTold);
        boardsTold.addAll(boards.keySet());
        News.WallChanges changes = new News.WallChanges(afresh, boards, tiles, glasses, gone);
        told = wall;
        afresh = false;
        unseen.incrementAndGet();
        return Optional.of(changes);
    }
}
