package dev.fluence.kernels;

/** Launches the faulty kernel that its second argument names, on the device that its first names. */
final class PlantedFault {
    private PlantedFault() {}

    /** Returns the failure of a check. A skip passes through, which it would not with assertThatThrownBy. */
    static AssertionError assertFails(Runnable check) {
        try {
            check.run();
        } catch (AssertionError e) {
            return e;
        }
        throw new AssertionError("the fault went unnoticed");
    }

    public static void main(String[] arguments) {
        if (arguments[1].equals("leak")) {
            Devices.open(arguments[0]).allocate(4);
            return;
        }
        try (Device device = Devices.open(arguments[0]);
                DeviceBuffer values = device.allocate(4 * 64).fill(0)) {
            device.kernel("probe", "countUp").launch(64, values, 64);
            device.kernel("checks", arguments[1]).launchGroups(1, 64, values);
        }
    }
}
