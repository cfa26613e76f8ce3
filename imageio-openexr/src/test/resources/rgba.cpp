// Copies an image through the OpenEXR library's RGBA interface, the reference for luminance and chroma.
// Usage: rgba IN OUT rgba|yca COMPRESSION_CODE
#include <ImfRgbaFile.h>

#include <string>
#include <vector>

int main(int, char** argv) {
    Imf::RgbaInputFile in(argv[1]);
    const Imath::Box2i window = in.dataWindow();
    const long width = window.size().x + 1;
    std::vector<Imf::Rgba> pixels(width * (window.size().y + 1));
    Imf::Rgba* origin = pixels.data() - window.min.x - window.min.y * width;
    in.setFrameBuffer(origin, 1, width);
    in.readPixels(window.min.y, window.max.y);

    Imf::Header header = in.header();
    header.compression() = static_cast<Imf::Compression>(std::stoi(argv[4]));
    const bool yca = std::string(argv[3]) == "yca";
    header.lineOrder() = yca ? Imf::INCREASING_Y : Imf::DECREASING_Y;  // So that both orders are read.
    Imf::RgbaOutputFile out(argv[2], header, yca ? Imf::WRITE_YCA : Imf::WRITE_RGBA);
    out.setFrameBuffer(origin, 1, width);
    out.writePixels(window.size().y + 1);
}
