// The maps of the object being drawn. One that its material lacks is white.
uniform sampler2D albedoMap;
