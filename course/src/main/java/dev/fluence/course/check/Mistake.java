package dev.fluence.course.check;

/** The mistakes that the checks can name, each with what the student is told. */
public enum Mistake {
    UNFINISHED("Not written yet", "This part, or one that it calls, is still a stub."),
    MISSING_FILE("Nothing to grade", "Hand in the project, and keep the name of its file."),
    DOES_NOT_COMPILE("Does not compile", "Mend the compiler's first complaint first."),
    CRASH("Crash", "The code threw an exception."),
    TOO_SLOW("Out of time", "Look for a loop that never ends."),
    OUT_OF_MEMORY("Out of memory", "Look for a list that never stops growing."),
    EXITED("The process ended", "Do not call System.exit. A kernel that writes outside its buffers can do this too."),
    DELEGATION("Not your own code", "Use the course API and the JDK: no other part of Fluence, and no reflection."),
    WRONG_VALUE("Wrong answer", "It fits none of the usual mistakes. Work this case through on paper."),
    NOT_A_NUMBER("Not a number", "Look for 0 / 0, or the root of a negative number."),

    MISSING_PI("A missing pi", "The answer is off by a factor of pi. Compare each constant with the handout's."),
    MISSING_AREA("A missing area", "Radiance is per square metre, so a larger panel has more power."),
    COSINE_FORGOTTEN("A forgotten cosine", "A flat surface sends less light at a slant than along its normal."),
    COSINE_TWICE("A cosine counted twice", "The density of the photons already holds the cosine; the flux must not."),
    EVEN_IN_ANGLE("Even in angle", "Rings near the pole are small. Choose the cosine evenly, not the angle."),
    UNEVEN("Uneven samples", "Cover the whole range, and use a fresh random number for each choice."),
    NOT_UNIT("Not of length 1", "Directions must have length 1."),
    WRONG_SIDE("The wrong way", "Turn the direction to the axis, or to the normal on the side where the light is."),
    NOT_DIVIDED("Flux not divided by the photons emitted", "More photons must not make more light."),
    DIVIDED_BY_OTHER("Divided by the wrong count", "Divide by all the photons emitted, not those found or one pass's."),
    CHOICE_NOT_WEIGHTED("A choice without reweighting", "Divide the flux by the probability of choosing its light."),
    LIGHTS_NOT_BY_POWER("Lights not chosen by power", "Give each light photons in proportion to its mean power."),

    ETA_INVERTED("The index upside down", "eta is the index beyond over the index before: 1 / index on the way out."),
    NO_TOTAL_REFLECTION("No total internal reflection", "Where the sine beyond would pass 1, all light is reflected."),
    FRESNEL_TWICE("Fresnel counted twice", "A choice made with Fresnel's probability leaves the flux as it is."),
    EXTRA_PI("A pi too many", "The BRDF's 1 / pi cancels against that of the cosine-weighted density."),
    NO_ALBEDO("A missing albedo", "Multiply the flux by the surface's colour."),
    ROULETTE_NOT_WEIGHTED("Roulette without reweighting", "Survivors carry the flux of the dead: divide by survival."),
    ROULETTE_INVERTED("Roulette the wrong way round", "The probability is that of living on."),
    STORED_AFTER_BOUNCE("Stored after the bounce", "Store each photon as it arrives, before the albedo and roulette."),
    STORED_ON_SPECULAR("Stored on a mirror or glass", "Only matte surfaces keep photons."),
    BOUNCE_LIMIT("Long paths are lost", "Set no limit on bounces, and let survival follow the albedo."),

    LAST_LEVEL_FULL("The last level taken as full", "It fills from the left: clamp its share to the nodes that exist."),
    SETTLED_FORGOTTEN("Settled nodes forgotten", "The nodes of the levels above come first, and keep their tags."),
    TAGS_IGNORED("Not sorted by tag", "The tag comes first. The coordinate only orders items with one tag."),
    WRONG_AXIS("The wrong axis", "Each level, or node, has its own axis."),
    MEDIAN_PIVOT(
            "The median as pivot", "A left-balanced tree puts as many before the pivot as its left subtree holds."),
    PIVOT_MOVED("The pivot was sent down", "The pivot is the subtree's root, and keeps its tag."),
    ABSENT_CHILD("An absent child counted", "A child numbered size or more has no nodes, and no entry in any array."),
    NO_FINAL_SORT("No final sort", "After the last update, one more sort moves each point to the index in its tag."),

    FAR_CHILD_SKIPPED("A far child never visited", "Go there whenever the splitting plane is within the radius."),
    FAR_CHILD_FIRST("The far child first", "Go first to the query's side of the plane."),
    NOT_SQUARED("A distance mixed with its square", "Compare squares with squares; an area goes with the square."),
    NO_PRUNING("Too much of the tree visited", "Shrink the radius once you have k, and skip far sides beyond it."),
    VISITED_TWICE("A point counted twice", "Test a node's point only on arriving from its parent."),
    ROOT_SKIPPED("The root never tested", "Its parent is -1, but in Java (0 - 1) / 2 is 0. Use Math.floorDiv."),
    WRONG_ONE_DROPPED("The wrong neighbour dropped", "When the list is over k, drop the furthest."),
    RECURSION("Recursion", "The call stack is a stack too. Keep only the current node and the previous one."),

    LIGHT_LEAK("Light from behind", "Leave out photons that arrive on the other side of the surface."),
    RIM_PHOTON("The photon on the rim counted", "The kth photon sets the radius. Counting it adds 1 / (k - 1)."),
    FLUX_NOT_SHRUNK("Flux not shrunk with the disc", "Scale the flux by the same factor as the area."),
    RADIUS_NOT_SHRUNK("The radius never shrinks", "Gather each pass with the disc's present radius."),

    NO_BOUNDS_CHECK("No bounds check", "The last work-group is filled up with extra items, which must do nothing.");

    private final String title;
    private final String advice;

    Mistake(String title, String advice) {
        this.title = title;
        this.advice = advice;
    }

    /** Returns the name of the mistake, and what to do about it. */
    public String explanation() {
        return title + ". " + advice;
    }

    public String title() {
        return title;
    }
}
