// Times nanoflann for Nanoflann.java, which sends commands on standard input and reads the answers from standard output.
// Numbers are binary, in the machine's byte order.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <nanoflann.hpp>
#include <vector>

namespace {

enum Command : int32_t { LOAD, BUILD, SEARCH };

struct Cloud {
    std::vector<float> xyz;

    size_t kdtree_get_point_count() const { return xyz.size() / 3; }
    float kdtree_get_pt(size_t point, size_t axis) const { return xyz[3 * point + axis]; }
    template <class Box> bool kdtree_get_bbox(Box&) const { return false; }
};

// The metric that nanoflann recommends for few dimensions, with their number fixed at compile time.
using Tree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, Cloud>, Cloud, 3, uint32_t>;

template <class T> std::vector<T> receive(size_t count) {
    std::vector<T> values(count);
    if (std::fread(values.data(), sizeof(T), count, stdin) != count) {
        std::exit(0);  // The benchmark is over.
    }
    return values;
}

int32_t receiveInt() { return receive<int32_t>(1)[0]; }

void send(const std::vector<double>& values) {
    std::fwrite(values.data(), sizeof(double), values.size(), stdout);
    std::fflush(stdout);
}

template <class Work> double seconds(Work work) {
    auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void search(const Tree& tree) {
    size_t k = receiveInt();
    std::vector<float> queries = receive<float>(receiveInt());
    std::vector<double> sums(queries.size() / 3);
    std::vector<uint32_t> indices(k);
    std::vector<float> distances(k);
    send({seconds([&] {
        for (size_t query = 0; query < sums.size(); query++) {
            size_t found = tree.knnSearch(&queries[3 * query], k, indices.data(), distances.data());
            double sum = 0;
            for (size_t i = 0; i < found; i++) {
                sum += distances[i];
            }
            sums[query] = sum;
        }
    })});
    send(sums);
}

}  // namespace

int main() {
    Cloud cloud;
    std::unique_ptr<Tree> tree;
    while (true) {
        switch (receiveInt()) {
            case LOAD:
                tree.reset();
                cloud.xyz = receive<float>(receiveInt());
                break;
            case BUILD:
                tree.reset();
                send({seconds([&] { tree = std::make_unique<Tree>(3, cloud); })});
                break;
            case SEARCH:
                search(*tree);
                break;
            default:
                return 1;
        }
    }
}
