package dev.fluence.kdtree;

import java.util.Arrays;
import java.util.Objects;

/** The CPU's answers to a batch of queries. Each query's neighbours are in order of distance, then of index. */
final class PagedNeighbours implements Neighbours {
    /** Queries in one page. One thread fills a page, and pages let a batch find more than an array holds. */
    static final int PAGE = 512;

    private final int queries;
    private final Page[] pages;

    private static final class Page {
        final int[] begins = new int[PAGE + 1];
        int[] indices = new int[0];
        double[] distances = new double[0];
    }

    PagedNeighbours(int queries) {
        this.queries = queries;
        this.pages = new Page[Workers.ranges(queries, PAGE)];
        Arrays.setAll(pages, page -> new Page());
    }

    /** Keeps a searcher's answer. The queries of a page come in order. */
    void add(int query, Searcher answer) {
        Page page = pages[query / PAGE];
        int begin = page.begins[query % PAGE];
        int end = Math.addExact(begin, answer.count());
        if (end > page.indices.length) {
            int capacity = Math.max(end, 2 * page.indices.length);
            page.indices = Arrays.copyOf(page.indices, capacity);
            page.distances = Arrays.copyOf(page.distances, capacity);
        }
        for (int i = 0; i < answer.count(); i++) {
            page.indices[begin + i] = answer.index(i);
            page.distances[begin + i] = answer.distanceSquared(i);
        }
        page.begins[query % PAGE + 1] = end;
    }

    @Override
    public int queries() {
        return queries;
    }

    @Override
    public int count(int query) {
        int[] begins = page(query).begins;
        return begins[query % PAGE + 1] - begins[query % PAGE];
    }

    @Override
    public int index(int query, int neighbour) {
        return page(query).indices[place(query, neighbour)];
    }

    @Override
    public double distanceSquared(int query, int neighbour) {
        return page(query).distances[place(query, neighbour)];
    }

    private Page page(int query) {
        return pages[Objects.checkIndex(query, queries) / PAGE];
    }

    private int place(int query, int neighbour) {
        return page(query).begins[query % PAGE] + Objects.checkIndex(neighbour, count(query));
    }
}
