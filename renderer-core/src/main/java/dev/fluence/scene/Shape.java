package dev.fluence.scene;

/** Geometry with a front and a back. Light leaves an emitter's front, and glass lies behind it. */
public sealed interface Shape permits Mesh, Sphere, CustomShape {}
