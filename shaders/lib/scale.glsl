// How large the scene is. A model may be in any unit, so no length in a shader should be a plain number.
uniform float metre;     // The length that counts as a metre. A model counts as 2 m along its longest side.
uniform float sceneSize; // The diagonal of the box round the scene.
